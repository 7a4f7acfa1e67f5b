"""The HTML report, in Chromium."""

from contextlib import contextmanager
from dataclasses import replace

import numpy as np
import pytest
from playwright.sync_api import expect

from nbrcheck import write_report
from nbrcheck.model.drawn import Shape
from tests.running import worst

NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


@pytest.fixture
def opened(browser, tmp_path):
    @contextmanager
    def open_report(result, script=""):
        write_report(result, tmp_path / "report.html")
        page, troubles = browser.new_context(offline=True, viewport={"width": 1400, "height": 900}).new_page(), []
        page.on("pageerror", lambda error: troubles.append(error.message))
        page.on("console", lambda message: message.type == "error" and troubles.append(message.text))
        page.on("request", lambda request: request.url.startswith("http") and troubles.append(request.url))
        page.add_init_script(script)
        page.goto((tmp_path / "report.html").as_uri())
        page.wait_for_selector("body.loaded")
        yield page
        page.context.close()
        assert troubles == []

    return open_report


def titles(page):
    return page.locator("#groups summary b").all_inner_texts()


def picture(page):
    """Of the 3D view, once the camera is at rest."""
    before = None
    while (now := page.evaluate("document.querySelector('canvas').toDataURL()")) != before:
        before = now
        page.wait_for_timeout(250)
    return now


def test_search_and_filters(opened, walls):
    with opened(walls) as page:
        assert {"fail", "warning"} >= set(
            page.locator("#groups .group").evaluate_all("a => a.map(e => e.classList[1])")
        )
        page.select_option("#standard", label="NBR 11682")
        assert all("NBR 11682" in text for text in page.locator("#groups summary").all_inner_texts())
        assert titles(page)
        page.click("#clear")
        page.fill("#search", "flexao composta e70")
        assert titles(page) == ["Flexão composta"]
        page.fill("#search", "nothing like this")
        assert titles(page) == []
        page.click("#clear")
        page.select_option("#kind", label="estaca")
        page.uncheck("#statuses .pass input")
        assert page.locator("#groups .pass").count() == 0
        assert all("estaca" in text for text in page.locator("#groups summary").all_inner_texts())


def test_a_finding_shows_its_calculation_and_figure(opened, walls):
    with opened(walls) as page:
        page.fill("#search", "flexao composta e70")
        page.click("#groups summary")
        assert "325,9" in page.inner_text("#groups .detail")
        assert page.locator("#groups .detail svg, #groups .detail img").count() == 1


def test_a_finding_flies_to_its_element_and_a_click_lists_the_elements_findings(opened, frame):
    with opened(frame) as page:
        page.locator("canvas").scroll_into_view_if_needed()
        whole = picture(page)
        page.locator("#groups summary", has_text="Cobrimento").first.click()
        assert picture(page) != whole
        expect(page.locator("#marker")).to_have_attribute("data-text", "20 mm (≥ 25 mm)")
        page.locator("canvas").click()
        assert page.inner_text("#chosen").startswith("V1")
        assert "Cobrimento" in titles(page)


def test_the_storey_filter(opened, frame):
    with opened(frame) as page:
        page.click("#clear")
        page.select_option("#storey", label="Térreo")
        assert all("sapata" in text for text in page.locator("#groups summary").all_inner_texts())
        assert titles(page)


def test_without_webgl(opened, frame):
    with opened(frame, NO_WEBGL) as page:
        page.locator("#groups summary", has_text="Cobrimento").first.click()
        assert (page.locator("canvas").count(), "20 mm" in page.inner_text("#groups .detail")) == (0, True)


def test_four_thousand_members_build_only_what_is_opened(opened, frame):
    finding = worst(frame, "nbr6118/cover", "V1")
    element, shape = frame.elements_by_id[finding.element], frame.shapes[finding.element]
    names = [f"B{n}" for n in range(4000)]
    many = replace(
        frame,
        elements=[element._replace(id=name, name=name) for name in names],
        findings=[replace(finding, element=name) for name in names],
        shapes={
            name: Shape(np.add(shape.vertices, (5 * (n % 20), n // 20 % 20, n // 400)), shape.triangles)
            for n, name in enumerate(names)
        },
        needs=[],
        notes=[],
        unchecked=[],
    )
    with opened(many) as page:
        page.click("#groups summary")
        assert page.locator("body *").count() < 2000
        page.fill("#search", "B3999")
        page.click("#groups summary")
        assert page.locator("#groups tr.row").count() == 1


def test_names_stay_text(opened, hostile):
    result, names = hostile
    with opened(result) as page:
        for summary in page.locator("#groups summary").all():
            summary.click()
        text = page.inner_text("body")
        assert [name for name in [*names, "</p>ok"] if name not in text] == []
        assert page.evaluate("window.broken") is None
