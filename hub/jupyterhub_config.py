"""The course under JupyterHub, on one machine. See docs/hosting.md.

pip install ".[hub]" && npm install -g configurable-http-proxy
COURSE_PASSWORD=... jupyterhub -f hub/jupyterhub_config.py
"""

import os
import sys
from pathlib import Path

c = get_config()  # noqa: F821 - JupyterHub provides it

# Loopback only. Put a proxy with TLS in front, or name another address, to let a class in.
c.JupyterHub.bind_url = os.environ.get("COURSE_URL", "http://127.0.0.1:8000")

# One password for the class, with any name. Replace this with your institution's sign-in.
c.JupyterHub.authenticator_class = "shared-password"
c.SharedPasswordAuthenticator.user_password = os.environ["COURSE_PASSWORD"]
c.Authenticator.allow_all = True

# A student gets the widgets and no way to run code, so all servers share the hub's own account.
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = str(Path("hub-home").resolve())  # for caches only
c.Spawner.cmd = [sys.executable, "-m", "charpoly_edu.app.hub"]
c.Spawner.http_timeout = 300  # the first start compiles the engine
c.JupyterHub.active_server_limit = 40
