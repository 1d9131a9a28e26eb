"""Works any lesson in a browser, as a reader would."""

from contextlib import contextmanager

from playwright.sync_api import expect

PATIENCE_MS = 60_000
_SLIDE = """(range, value) => {
    range.value = value;
    range.dispatchEvent(new Event("input", {bubbles: true}));
}"""
_CELL = """(grid, cell) => {
    const {columns, count} = grid.dataset, box = grid.getBoundingClientRect();
    return {
        x: (cell % columns + 0.5) * box.width / columns,
        y: (Math.floor(cell / columns) + 0.5) * box.height / Math.ceil(count / columns),
    };
}"""


class PanelDriver:
    """Every action waits for the picture that it asks for."""

    def __init__(self, root):
        self.root = root

    def wait(self):
        """Bring the panel into sight, and wait until it has nothing left to do."""
        self.root.locator("header").scroll_into_view_if_needed()
        expect(self.root).to_have_attribute("data-state", "idle", timeout=PATIENCE_MS)
        return self

    @contextmanager
    def redrawing(self):
        before = self.root.get_attribute("data-renders")
        yield
        self.root.page.wait_for_function(
            "([{dataset}, before]) => dataset.renders !== before && dataset.state === 'idle'",
            arg=[self.root.element_handle(), before],
            timeout=PATIENCE_MS,
        )

    def control(self, name):
        return self.root.locator(f'[data-control="{name}"]')

    def description(self, name):
        """The kernel's account of a control: its kind, value, range or options."""
        return self.control(name).evaluate("box => box.description")

    def names(self):
        """The controls that are on show."""
        shown = self.root.locator("[data-control]:not([hidden])")
        return shown.evaluate_all("boxes => boxes.map(box => box.dataset.control)")

    def value(self, name):
        return self.control(name).get_attribute("data-value")

    def set(self, name, value):
        control, about = self.control(name), self.description(name)
        text = str(int(value) if isinstance(value, bool) else value)
        kind = about["kind"]
        if text == about["value"] and kind in ("choice", "toggle", "stepper"):
            return
        with self.redrawing():
            if kind == "slider" and about["low"] <= int(text) <= about["high"]:
                control.locator("[type=range]").evaluate(_SLIDE, text)
            elif kind == "choice" and control.locator("select").count():
                control.locator("select").select_option(text)
            elif kind == "choice":
                index = [key for key, _ in about["options"]].index(text)
                control.locator("input").nth(index).click()
            elif kind == "toggle":
                control.locator("input").click()
            elif kind == "stepper":
                control.locator(f'[data-step="{text}"]').click()
            else:
                box = control.locator("[type=text]")
                box.fill(text)
                box.dispatch_event("change")

    def step(self, number):
        self.set(self.root.locator("[data-kind=stepper]").get_attribute("data-control"), number)

    def press(self, name):
        with self.redrawing():
            self.control(name).locator("button").click()

    def reset(self):
        with self.redrawing():
            self.root.locator("[data-reset]").click()

    def pick(self, name, value):
        """Click the cell, row or bar that stands for `value`."""
        grid = self.root.locator(f'[data-pick="{name}"][data-count]').first
        with self.redrawing():
            if grid.count():
                grid.click(position=grid.evaluate(_CELL, int(value)))
            else:
                self.root.locator(f'[data-pick="{name}"][data-value="{value}"]').first.press(
                    "Enter"
                )

    def upload(self, name, path):
        with self.redrawing():
            self.control(name).locator("input").set_input_files(path)

    def facts(self):
        pairs = "facts => facts.map(fact => [fact.dataset.fact, fact.dataset.value])"
        return dict(self.root.locator("[data-fact]").evaluate_all(pairs))

    def problems(self, kind=None):
        """The messages about bad input, failed decoding and faults, or about one kind."""
        selector = f'[data-problem="{kind}"]' if kind else "[data-problem]"
        return self.root.locator(selector).all_inner_texts()

    def notice(self):
        """What the panel says about the link that opened it."""
        return " ".join(self.root.locator("[data-notice]").all_inner_texts())


class Driver:
    def __init__(self, page):
        self.page = page

    def panel(self, name):
        return PanelDriver(self.page.locator(f'[data-panel="{name}"]')).wait()

    def exercise(self, name):
        return self.page.locator(f'[data-exercise="{name}"]')

    def answer(self, name, text):
        """Type an answer, or choose the options with these numbers. Returns the verdict."""
        card = self.exercise(name)
        before = card.get_attribute("data-renders")
        if card.get_attribute("data-kind") == "order":
            while (line := card.locator(".cp-moves button:last-child")).count():
                line.first.click()
            for number in text.split(","):
                card.locator(f'[data-option="{number}"]').click()
            card.get_by_role("button", name="Check", exact=True).click()
        elif card.locator("[data-option]").count():
            card.locator(f'[data-option="{text}"]').click()
        else:
            card.locator("input").fill(str(text))
            card.locator("input").press("Enter")
        expect(card).not_to_have_attribute("data-renders", before)
        return card.get_attribute("data-verdict")
