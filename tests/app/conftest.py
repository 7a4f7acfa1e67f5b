"""The app behind a test client, used as its pages use it."""

import html
import json
import re
import time

import pytest
from starlette.testclient import TestClient

from nbrcheck.app.server import Office

PORT = 8118


class User:
    def __init__(self, folder, lang="pt", is_shelf=False):
        folder.mkdir(exist_ok=True)
        self.folder, self.office = folder, Office(folder, lang, is_shelf)
        self.client = TestClient(self.office.application(PORT), base_url=f"http://127.0.0.1:{PORT}")

    def upload(self, name, content):
        return self.client.put("/upload", params={"name": name}, content=content)

    def do(self, action, query="", **sent):
        """What was refused, if anything, once the check that follows has ended."""
        answer = self.client.post(f"/do/{action}{query}", json=sent).json()
        self.wait()
        return answer.get("problems") or None

    def wait(self):
        while self.office.is_busy:
            time.sleep(0.01)

    def drop(self, files, action="receive", **sent):
        for name, content in files.items():
            assert self.upload(name, content).status_code == 200
        return self.do(action, names=list(files), **sent)

    def answer(self, values, scope=None, **sent):
        return self.do("answer", values=values, scope=scope or {}, **sent)

    def page(self, name):
        self.client.get("/state")
        self.wait()
        answer = self.client.get(f"/{name}")
        assert answer.status_code == 200 and "<li>Falha interna" not in answer.text
        return answer.text

    def reads(self, name):
        """The text that a page shows."""
        shown = re.sub(r"<(script|style).*?</\1>", "", self.page(name), flags=re.DOTALL)
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", shown)).split())

    def download(self, suffix, what="report"):
        address = self.client.post("/do/download", json={"what": what, "format": suffix}).json()["download"]
        return self.client.get(address).content

    def result(self):
        return json.loads(self.download("json"))


@pytest.fixture
def visit():
    return User


@pytest.fixture
def user(tmp_path):
    return User(tmp_path / "obra")
