"""`charpoly-edu-hub`: one student's course server, as a JupyterHub spawner starts it."""

import os
import sys
from urllib.parse import urlsplit

from charpoly_edu.app.server.launcher import Launcher
from charpoly_edu.app.serving import EVERY_INTERFACE, listen

PAGES_PER_STUDENT = 6


def main() -> None:
    """Serve where the hub says, to those whom the hub lets in."""
    if "JUPYTERHUB_SERVICE_URL" not in os.environ:
        sys.exit("JupyterHub starts this command. To serve by yourself, use charpoly-edu serve.")

    launcher = Launcher()  # it prepares the lessons while the imports below run

    import jupyterhub
    from jupyterhub.singleuser.extension import JupyterHubIdentityProvider

    from charpoly_edu.app.server.application import CourseServer

    address = urlsplit(os.environ["JUPYTERHUB_SERVICE_URL"])
    with listen(address.hostname or EVERY_INTERFACE, address.port) as listener:
        server = CourseServer(
            launcher,
            base_url=os.environ["JUPYTERHUB_SERVICE_PREFIX"],
            identity_provider_class=JupyterHubIdentityProvider,
            auto_token=True,  # Voilà then leaves the token to the identity provider
            behind_hub=True,
            extra_headers={"X-JupyterHub-Version": jupyterhub.__version__},
            local_only=False,
            open_browser=False,
            max_kernels=PAGES_PER_STUDENT,
        )
        server.run(listener)


if __name__ == "__main__":
    main()
