"""The app's addresses. Each names its review and revision, so that two tabs cannot mislead each other."""

from __future__ import annotations

import json
import os
import secrets
import threading
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from nbrcheck.app import buttons, downloads, screens
from nbrcheck.app.desk import Desk
from nbrcheck.app.folder import ANSWERS, Review, Revision, plain_name, size_limit
from nbrcheck.app.guard import Guard
from nbrcheck.app.wording import as_refusal, explained, refusal
from nbrcheck.model.text import Lang
from nbrcheck.reports import html

_STATIC = Path(__file__).parent / "static"
#: Each is served as one file. Windows may have these extensions down as plain text, so their types are stated.
_BUNDLES = {
    "app.css": ("text/css", [screens.REPORT_FOLDER / "report.css", _STATIC / "app.css"]),
    "app.js": ("text/javascript", [_STATIC / "forms.js", _STATIC / "app.js"]),
    "results.js": ("text/javascript", [*(screens.REPORT_FOLDER / name for name in html.SCRIPTS), _STATIC / "items.js"]),
    "icon.svg": ("image/svg+xml", [_STATIC / "icon.svg"]),
}
_MOST_SENT = 4 << 20
#: A result holds its whole building, so few are kept.
_MOST_DESKS = 2


class Office:
    """With `is_shelf`, the folder holds a review in each of its folders, and is not one itself."""

    def __init__(self, folder: Path, lang: Lang, is_shelf: bool = False) -> None:
        self.top, self.lang, self.is_shelf = Review(folder.resolve()), lang, is_shelf
        #: Set by every request.
        self.visited, self.quitting = threading.Event(), threading.Event()
        self._desks: dict[Revision, Desk] = {}
        self._lock = threading.Lock()

    @property
    def is_busy(self) -> bool:
        return any(desk.stage for desk in list(self._desks.values()))

    def application(self, port: int) -> Starlette:
        routes = [
            Route("/", self._answered(self._home, as_page=True)),
            Route("/static/{name}", self._answered(self._static)),
            Route("/state", self._answered(self._state)),
            Route("/calculation", self._answered(self._calculation)),
            Route("/report/{name}", self._answered(self._report)),
            Route("/upload", self._answered(self._upload), methods=["PUT"]),
            Route("/do/{action}", self._answered(self._do), methods=["POST"]),
            Route("/{page}", self._answered(self._page, as_page=True)),
        ]
        return Starlette(routes=routes, middleware=[Middleware(Guard, port=port)])

    def _answered(
        self, handler: Callable[[Request], Any], as_page: bool = False
    ) -> Callable[[Request], Awaitable[Any]]:
        """Whatever goes wrong is said in words."""

        async def endpoint(request: Request) -> Any:
            self.visited.set()
            try:
                if request.method in ("PUT", "POST"):
                    return await handler(request)
                return await run_in_threadpool(handler, request)
            except Exception as error:
                problems = as_refusal(error).problems
                own = next((Path(each.file) for each in problems if Path(each.file).name == ANSWERS), None)
                lines = explained(problems, self.lang, own, is_typed=request.method == "POST")
            if as_page:
                return HTMLResponse(screens.render("lost", self.lang, problems=lines), 404)
            return JSONResponse({"problems": lines}, 400)

        return endpoint

    def _review(self, request: Request) -> Review:
        if not self.is_shelf:
            return self.top
        name = plain_name(request.query_params.get("work", ""))
        if not self.top.at(name).is_dir():
            raise refusal("gone", name=name)
        return Review(self.top.at(name).resolve())

    def _desk(self, request: Request) -> Desk:
        revisions = {revision.name: revision for revision in self._review(request).revisions}
        name = request.query_params.get("rev") or list(revisions)[-1]
        if name not in revisions:
            raise refusal("gone", name=name)
        return self._desk_of(revisions[name])

    def _desk_of(self, revision: Revision) -> Desk:
        with self._lock:
            desk = self._desks.pop(revision) if revision in self._desks else Desk(revision, self.lang)
            self._desks[revision] = desk
            for old in list(self._desks)[:-_MOST_DESKS]:
                if self._desks[old].stage is None:
                    self._desks.pop(old).leave()
            return desk

    def _query(self, revision: Revision, latest: bool = False) -> str:
        work = {"work": revision.review.root.name} if self.is_shelf else {}
        return "?" + urlencode(work | ({} if latest else {"rev": revision.name}))

    def _home(self, request: Request) -> Response:
        if not self.is_shelf:
            return self._screen("files", request)
        folders = [path for path in self.top.root.glob("*") if path.is_dir() and not path.name.startswith(".")]
        folders.sort(key=lambda path: -path.stat().st_mtime)
        works = [(path.name, Review(path).revisions[-1].name) for path in folders]
        return HTMLResponse(screens.render("works", self.lang, works=works, folder=self.top.root))

    def _page(self, request: Request) -> Response:
        page = request.path_params["page"]
        return self._screen(page, request) if page in screens.PAGES else RedirectResponse("/")

    def _screen(self, page: str, request: Request) -> Response:
        desk = self._desk(request)
        desk.refresh()
        return HTMLResponse(screens.screen(page, desk, query=self._query, is_shelf=self.is_shelf))

    def _static(self, request: Request) -> Response:
        if request.path_params["name"] not in _BUNDLES:
            return Response(status_code=404)
        kind, paths = _BUNDLES[request.path_params["name"]]
        return Response(b"".join(path.read_bytes() for path in paths), media_type=kind)

    def _state(self, request: Request) -> Response:
        if self.is_shelf and "work" not in request.query_params:
            return JSONResponse({"version": "", "stage": None})
        desk = self._desk(request)
        desk.refresh()
        stage = desk.stage
        return JSONResponse({"stage": stage, "version": desk.version})

    def _calculation(self, request: Request) -> Response:
        asked = request.query_params
        if not all(asked.get(key, "").isdecimal() for key in ("group", "index")):
            raise refusal("bad_request")
        place = int(asked["group"]), int(asked["index"])
        return JSONResponse(screens.calculation(self._desk(request), asked.get("version", ""), *place))

    def _report(self, request: Request) -> Response:
        review = self._review(request)
        path = review.at("relatorios", plain_name(request.path_params["name"]))
        if not path.is_file():
            raise refusal("gone", name=path.name)
        return FileResponse(path, filename=f"{review.root.name} {path.name}", media_type="application/octet-stream")

    async def _upload(self, request: Request) -> Response:
        name, review = request.query_params.get("name", ""), self._review(request)
        limit, size = size_limit(name), 0
        too_large = refusal("too_large", name=name, n=limit >> 20)
        if int(request.headers.get("content-length", 0)) > limit:
            raise too_large
        target = review.arriving(name)
        partial = target.with_name(f".{secrets.token_hex(6)}")
        try:
            with partial.open("xb") as file:
                async for chunk in request.stream():
                    if (size := size + len(chunk)) > limit:
                        raise too_large
                    file.write(chunk)
                file.flush()
                os.fsync(file.fileno())
            os.replace(partial, target)
        finally:
            partial.unlink(missing_ok=True)
        return JSONResponse({})

    async def _do(self, request: Request) -> Response:
        body = b""
        async for chunk in request.stream():
            if len(body := body + chunk) > _MOST_SENT:
                raise refusal("bad_request")
        try:
            sent = json.loads(body)
        except (ValueError, RecursionError):
            sent = None
        if not isinstance(sent, dict) or request.headers.get("content-type") != "application/json":
            raise refusal("bad_request")
        return JSONResponse(await run_in_threadpool(self._act, request.path_params["action"], request, sent))

    def _act(self, name: str, request: Request, sent: buttons.Sent) -> dict[str, str]:
        if name == "quit":
            self.quitting.set()
            return {}
        if name == "new_work" and self.is_shelf:
            folder = self.top.writable(plain_name(sent["name"].strip()))
            folder.mkdir(exist_ok=True)
            return {"go": "/files?" + urlencode({"work": folder.name})}
        desk = self._desk(request)
        if name == "download":
            path = downloads.write(desk, sent["what"], sent["format"])
            return {"download": f"/report/{path.name}{self._query(desk.revision)}"}
        if name == "open_revision":
            following = self._desk_of(desk.revision.next)
            buttons.open_revision(desk, following, sent)
            return {"go": "/changes" + self._query(following.revision)}
        if name not in buttons.ACTIONS:
            raise refusal("bad_request")
        page = buttons.ACTIONS[name](desk, sent)
        return {"go": f"/{page}{self._query(desk.revision, latest=True)}"} if page else {}
