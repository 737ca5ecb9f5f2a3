"""The baseline for the app: one line and a footer."""

from textual.app import App
from textual.widgets import Footer, Static


class Bare(App):
    BINDINGS = (("l", "count", "Count"), ("q", "quit", "Quit"))
    count = 0

    def compose(self):
        yield Static("count = 0")
        yield Footer()

    def action_count(self):
        self.count += 1
        self.query_one(Static).update(f"count = {self.count}", layout=False)


if __name__ == "__main__":
    Bare().run()
