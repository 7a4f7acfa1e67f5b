"""The app serves its own pages alone, writes only in its folder, and keeps the input limits."""

import socket
import subprocess
import sys
import threading

import httpx
import pytest

from nbrcheck.app import launch
from nbrcheck.app.server import Office
from nbrcheck.model import input_limits
from tests.running import BEAM, ROOT, cli


def tree(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.invalid:8118"},
        {"Host": "127.0.0.1:9"},
        {"Host": "127.0.0.1.example.invalid:8118"},
        {"Origin": "http://example.invalid"},
        {"Origin": "http://127.0.0.1:9"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_host_or_origin_is_refused(user, headers):
    client = user.client
    answers = [
        client.get("/results", headers=headers),
        client.put("/upload?name=a.yaml", content=BEAM, headers=headers),
        client.post("/do/quit", json={}, headers=headers),
    ]
    assert [answer.status_code for answer in answers] == [403] * 3
    assert (tree(user.folder), user.office.quitting.is_set()) == ([], False)


def test_its_own_pages_are_served_and_ask_nothing_of_a_network(user):
    answer = user.client.get("/", headers={"Host": "localhost:8118", "Origin": "http://localhost:8118"})
    assert answer.status_code == 200
    assert "default-src 'none'" in answer.headers["content-security-policy"]
    assert "://" not in answer.text


def test_a_plain_form_cannot_act(user):
    assert user.client.post("/do/quit", content="{}", headers={"Content-Type": "text/plain"}).status_code == 400
    assert not user.office.quitting.is_set()


@pytest.mark.parametrize(
    "name", ["../a.ifc", "..\\a.ifc", "C:a.ifc", "a.ifc:b.csv", "NUL.ifc", ".a.ifc", "a\0.ifc", "a.exe", "", "a" * 300]
)
def test_a_name_that_could_leave_the_folder_is_refused(user, name):
    assert user.upload(name, b"x").status_code == 400
    assert user.do("receive", names=[name])
    assert tree(user.folder.parent) == []


def test_a_link_leads_no_write_out_of_the_folder(user, tmp_path):
    (tmp_path / "other").mkdir()
    (user.folder / "relatorios").symlink_to(tmp_path / "other")
    user.drop({"viga.yaml": BEAM})
    assert "fora da pasta" in user.do("download", what="report", format="json")[0]
    assert tree(tmp_path / "other") == []


def test_a_file_over_the_limit_is_refused_with_or_without_its_length(user, monkeypatch):
    monkeypatch.setattr(input_limits, "MAX_TEXT_BYTES", 1 << 20)
    for content in (b"x" * (2 << 20), iter([b"x" * (1 << 20)] * 2)):
        assert user.upload("a.csv", content).json() == {"problems": ["a.csv é maior que o limite de 1 MB."]}
    assert tree(user.folder) == []


def test_users_text_stays_text(user):
    attack = "</script><img src=x>"
    user.drop({"viga.yaml": BEAM.replace("id: V1", f"id: '{attack}'").replace("30 mm", "20 mm")})
    user.answer({"project.reviewer.name": f'">{attack}'}, edits=True)
    assert not user.do("comment", item="NC-1", rule="nbr6118/cover", text=attack, by=attack, reply="")
    assert attack in user.reads("questions")
    assert [name for name in ("files", "questions", "results", "reports") if "<img src=x" in user.page(name)] == []


def test_a_busy_port_is_said_or_passed_over(tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = cli("app", tmp_path, "--port", port, "--no-browser", "--lang", "pt")
        assert (run.exit_code, f"a porta {port} está ocupada" in run.stderr) == (2, True)
        monkeypatch.setattr(launch, "_USUAL_PORT", port)
        with launch._listen(None) as other:
            assert other.getsockname()[0] == "127.0.0.1" and other.getsockname()[1] != port


def test_with_no_console_it_opens_the_browser_and_quits_by_its_button(tmp_path):
    script = (
        "import sys, webbrowser; from nbrcheck.app import launch; launch._USUAL_PORT = 0;"
        "webbrowser.open = lambda address: print(address, file=sys.__stdout__, flush=True);"
        "sys.stdout = sys.stderr = None; launch.windowless()"
    )
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], cwd=ROOT, stdout=subprocess.PIPE, text=True) as app:
        try:
            with httpx.Client(base_url=app.stdout.readline().strip(), trust_env=False, timeout=60) as client:
                page = client.post("/do/new_work", json={"name": "Edifício Aurora"}).json()["go"]
                assert "Solte aqui o IFC" in client.get(page).text
                assert "Edifício Aurora" in client.get("/").text
                assert client.post("/do/new_work", json={"name": "../fora"}).status_code == 400
                client.post("/do/quit", json={})
            assert app.wait(60) == 0
        finally:
            app.kill()
    assert [path.name for path in tmp_path.iterdir()] == ["Edifício Aurora"]


def test_with_no_page_open_it_ends_by_itself(tmp_path):
    watcher = threading.Thread(target=launch.wait_for_the_end, args=(Office(tmp_path, "pt"), 3, 0.001), daemon=True)
    watcher.start()
    watcher.join(30)
    assert not watcher.is_alive()
