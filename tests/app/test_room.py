"""A room's server, asked over loopback for what a visitor may and may not have."""

import json
import os
import re
import socket
import tempfile
from contextlib import closing
from urllib.parse import urlsplit
from uuid import uuid4

import psutil
import pytest
import requests
import websocket

from charpoly_edu.app import serving
from charpoly_edu.exceptions import InputError
from tests.support.probe import write_probe
from tests.support.server import Server, wait_until

TOKEN = "the-room-token"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("private") / "notebooks"
    (folder / "inner").mkdir(parents=True)
    for place in (folder, folder.parent, folder / "inner"):
        write_probe(place)
        for name in ("secret.txt", "secret.png"):
            (place / name).write_text("for the teacher alone")
    return folder


@pytest.fixture(scope="module")
def room(folder):
    with Server.custom(root_dir=str(folder), token=TOKEN) as server:
        yield server


class Visitor:
    def __init__(self, room):
        self.room, self.http = room, requests.Session()
        self.http.trust_env = False
        self.get = lambda path, **more: self.http.get(room.url + path, timeout=60, **more)

    def open_page(self):
        self.answer = self.get(f"voila/render/probe.ipynb?q=101&token={TOKEN}&g=x%5E2")
        self.kernel = re.search(r'"kernelId": "(.*?)"', self.answer.text)[1]
        return self

    def connect(self, kernel):
        address = f"ws{self.room.url[4:]}api/kernels/{kernel}/channels?session_id={uuid4()}"
        cookie = "; ".join(f"{c.name}={c.value}" for c in self.http.cookies)
        return closing(
            websocket.create_connection(address, cookie=cookie, timeout=30, http_no_proxy=["*"])
        )

    def shut_down(self, kernel, **form):
        return self.http.post(f"{self.room.url}voila/api/shutdown/{kernel}", form, timeout=30)


def send(channel, kind, content, lane="shell"):
    header = {"msg_id": str(uuid4()), "msg_type": kind, "session": "test", "version": "5.3"}
    message = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
    channel.send(json.dumps(message | {"metadata": {"version": "2.1.0"}, "channel": lane}))


def received_until(channel, kind):
    messages = [json.loads(channel.recv())]
    while messages[-1]["header"]["msg_type"] != kind:
        messages.append(json.loads(channel.recv()))
    return messages


@pytest.mark.parametrize("path", ["", "voila/render/probe.ipynb", "?token=wrong"])
def test_without_the_token_there_is_only_a_request_for_it(room, path):
    before = len(room.kernels())
    answer = Visitor(room).get(path)
    assert answer.status_code == 403
    assert 'name="token"' in answer.text
    assert TOKEN not in answer.text
    assert len(room.kernels()) == before


def test_the_request_for_the_token_keeps_the_example_as_text(room):
    answer = Visitor(room).get('voila/render/probe.ipynb?g="><script>x</script>')
    assert 'name="g" value="&#34;&gt;&lt;script&gt;' in answer.text


def test_the_token_leaves_the_address_and_the_example_stays(room):
    assert urlsplit(Visitor(room).open_page().answer.url).query == "q=101&g=x%5E2"


def test_a_visitor_runs_no_code(room, tmp_path):
    visitor, mark = Visitor(room).open_page(), tmp_path / "ran"
    code = f"open({str(mark)!r}, 'w').close()"
    refused = {
        "execute_request": {"code": code, "silent": False},
        "inspect_request": {"code": "os", "cursor_pos": 2, "detail_level": 1},
        "complete_request": {"code": "os.", "cursor_pos": 3},
        "history_request": {"hist_access_type": "tail", "n": 5, "raw": True, "output": False},
        "debug_request": {"type": "request", "command": "debugInfo", "seq": 1},
        "create_subshell_request": {},
        "shutdown_request": {"restart": True},
    }
    with visitor.connect(visitor.kernel) as channel:
        for kind, content in refused.items():
            send(channel, kind, content)
            send(channel, kind, content, "control")
        send(channel, "comm_info_request", {})
        messages = received_until(channel, "comm_info_reply")
    assert messages[-1]["content"]["comms"], "the widgets are there to be used"
    assert not {message["parent_header"].get("msg_type") for message in messages} & set(refused)
    assert not mark.exists()


def test_a_visitor_creates_no_widget(room):
    visitor = Visitor(room).open_page()
    state = {"_model_name": "LayoutModel", "_view_name": "LayoutView"}
    for side in ("model", "view"):
        state |= {f"_{side}_module": "@jupyter-widgets/base", f"_{side}_module_version": "2.0.0"}
    opening = {"comm_id": "mine", "target_name": "jupyter.widget", "data": {"state": state}}
    with visitor.connect(visitor.kernel) as channel:
        send(channel, "comm_open", opening)
        assert received_until(channel, "comm_close")[-1]["content"]["comm_id"] == "mine"


def test_a_visitor_cannot_reach_another_visitors_kernel(room):
    owner, other = Visitor(room).open_page(), Visitor(room).open_page()
    assert other.get(f"api/kernels/{owner.kernel}").status_code == 404
    assert other.shut_down(owner.kernel, _xsrf=other.http.cookies["_xsrf"]).status_code == 404
    for stranger in (other, Visitor(room)):
        with pytest.raises(websocket.WebSocketBadStatusException):
            stranger.connect(owner.kernel)
    assert owner.shut_down(owner.kernel).status_code == 403, "the XSRF check is on"
    assert owner.get(f"api/kernels/{owner.kernel}").status_code == 200
    assert owner.shut_down(owner.kernel, _xsrf=owner.http.cookies["_xsrf"]).status_code == 204
    assert owner.get(f"api/kernels/{owner.kernel}").status_code == 404


def test_a_tab_left_from_an_earlier_run_puts_no_traceback_in_the_log(room):
    visitor, before = Visitor(room).open_page(), len(room.log)
    for tab in (visitor, Visitor(room)):
        with pytest.raises(websocket.WebSocketBadStatusException):
            tab.connect(uuid4())
    assert visitor.get("voila/labextensions/gone.js").status_code == 404
    assert "Traceback" not in room.log[before:]


def test_a_visitor_reads_no_other_file(room, folder):
    visitor = Visitor(room)
    assert visitor.get(f"?token={TOKEN}").status_code == 200
    climb = "..%2F" * 20 + str(folder / "secret.txt").lstrip(os.sep).replace(os.sep, "%2F")
    paths = [
        *("api/kernels", "api/contents", "api/terminals", "voila/tree", "voila/api/contents"),
        *("voila/files/secret.png", "voila/files/probe.ipynb", "voila/render/secret.png"),
        *("voila/render/..%2Fprobe.ipynb", "voila/render/inner%2Fprobe.ipynb"),
    ]
    for route in ("static", "labextensions", "api/themes", "templates/lab/static", "render"):
        paths += [f"voila/{route}/{climb}", f"voila/{route}/{climb.replace('..%2F', '', 20)}"]
        paths.append(f"voila/{route}/%2F{climb.replace('..%2F', '', 20)}")
    for path in paths:
        answer = visitor.get(path)
        assert answer.status_code in (403, 404), path
        assert "for the teacher alone" not in answer.text


def test_a_visitor_who_leaves_while_the_page_loads_leaves_no_kernel(room):
    visitor = Visitor(room)
    visitor.get(f"?token={TOKEN}")
    before = set(room.kernels())
    visitor.get("voila/render/probe.ipynb", stream=True).close()
    (kernel,) = wait_until(lambda: set(room.kernels()) - before, what="the kernel to start")
    wait_until(lambda: kernel not in room.kernels(), what="the kernel to end")


def test_a_kernel_that_dies_while_starting_is_reported(room):
    visitor = Visitor(room)
    visitor.get(f"?token={TOKEN}")
    before = set(room.kernels())
    answer = visitor.get("voila/render/probe.ipynb", stream=True)
    (kernel,) = wait_until(lambda: set(room.kernels()) - before, what="the kernel to start")
    kernel.kill()
    assert "has stopped" in answer.text


def test_a_local_server_refuses_another_host_name(room):
    assert Visitor(room).get(f"?token={TOKEN}", headers={"Host": "a.invalid"}).status_code == 403


@pytest.mark.parametrize(("flags", "address"), [((), "127.0.0.1"), (("--room",), "0.0.0.0")])
def test_only_the_room_flag_opens_the_server_and_it_brings_a_token(flags, address):
    with Server.course(*flags) as server:
        sockets = [s for process in server.processes() for s in process.net_connections()]
        assert [s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN] == [address]
        assert Visitor(server).get("").status_code == (403 if flags else 200)
        assert Visitor(server).get(server.link.removeprefix(server.url)).status_code == 200
        shared = re.search(r"Link for the room: http://\S+\?token=\w{16}\n", server.log)
        assert bool(shared) == bool(flags)


def test_a_busy_port_is_named_if_chosen_and_passed_over_if_not(monkeypatch):
    with socket.create_server((serving.LOOPBACK, 0)) as busy:
        port = busy.getsockname()[1]
        with pytest.raises(InputError, match=f"Port {port} is in use"):
            serving.serve(port=port)
        monkeypatch.setattr(serving, "DEFAULT_PORT", port)
        with serving.listen(serving.LOOPBACK, None) as listener:
            assert port < listener.getsockname()[1] < port + serving.SPARE_PORTS


@pytest.mark.parametrize(
    ("bad", "named"),
    [({"port": 70000}, "70000"), ({"max_kernels": 0}, "0"), ({"base_url": "/a b"}, "a b")],
)
def test_a_bad_setting_is_named(bad, named):
    with pytest.raises(InputError, match=named):
        serving.serve(**bad)


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such sockets")
def test_kernels_have_private_sockets_under_a_temporary_folder_as_long_as_a_macs(
    folder, monkeypatch
):
    with tempfile.TemporaryDirectory() as short:
        long = os.path.join(short, "T").ljust(len("/private/var/folders/ab/") + 32, "T")
        os.mkdir(long)
        monkeypatch.setenv("TMPDIR", long)
        with Server.custom(root_dir=str(folder), token=TOKEN, fork=False) as server:
            Visitor(server).open_page()
            paths = [each.laddr for each in server.kernels()[0].net_connections("unix")]
            assert len({path for path in paths if path.startswith(long)}) == 5
            assert max(map(len, paths)) <= 103


def test_the_search_index_needs_the_link_too(room):
    visitor = Visitor(room)
    assert visitor.get("search.json").status_code == 403
    visitor.get(f"?token={TOKEN}")
    assert "03-berlekamp-welch" in {
        passage["slug"] for passage in visitor.get("search.json").json()
    }
