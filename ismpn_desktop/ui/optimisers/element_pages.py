"""The optimisers that work on chosen elements: maintenance and sweep."""

from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS, Optimiser
from ismpn_desktop.studies.optimisers.fields import ELEMENTS
from ismpn_desktop.studies.optimisers.sweep import SWEEP
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.note import Note


class ElementsPage(OptimiserPage):
    """With no elements typed, Find takes those that are selected in the structure."""

    def __init__(self, document: Document, optimiser: Optimiser, advice: str) -> None:
        super().__init__(document, optimiser, advice)
        self.take_button = self.add_button(
            tr("Choose elements…"), tr("Find them in a list of the whole structure."), self._choose
        )
        self.chosen = Note()
        self.side.addWidget(self.chosen)

    def needs_elements(self, values: Values) -> bool:
        raise NotImplementedError

    def complete(self, values: Values) -> Values:
        if values["elements"] or not self.needs_elements(values):
            return values
        return {**values, "elements": ELEMENTS.checked(self.document.selection)}

    def refresh(self) -> None:
        super().refresh()
        if not self.isVisible():
            return
        values, structure = self.form.values(), self.document.project.structure
        selection = self.document.selection if self.needs_elements(values) else ()
        self.hint("elements", "; ".join(selection[:20]))
        labels = [structure[i].label for i in values["elements"] or selection if i in structure]
        self.chosen.say(tr("Chosen: {names}.", names=listed(labels)) if labels else "")

    def _choose(self) -> None:
        now = self.entered()["elements"] or self.document.selection
        if (ids := choose_elements(self, self.document.scenario.structure, now)) is not None:
            self.save({"elements": ELEMENTS.checked(tuple(ids))})


class MaintenancePage(ElementsPage):
    def __init__(self, document: Document) -> None:
        advice = tr(
            "Choose the elements to maintain, or name a service, and press Find. "
            "Maintenance pays when an element wears out and its preventive time or cost is less "
            "than a failure's."
        )
        super().__init__(document, OPTIMISERS["maintenance"], advice)

    def needs_elements(self, values: Values) -> bool:
        return not values["service"].strip()

    def refresh(self) -> None:
        super().refresh()
        strategy = self.form.values()["strategy"]
        others = () if strategy == "all" else {"service", "inspection"} - {strategy}
        hidden = {f"{kind}_{name}" for kind in others for name in ("time", "cost")}
        self.form.show_only(self.form.rows.keys() - hidden)


class SweepPage(ElementsPage):
    def __init__(self, document: Document) -> None:
        advice = tr(
            "Choose an input, with its elements unless it is a setting, and "
            "press Find to see the indicators over its range."
        )
        super().__init__(document, OPTIMISERS["sweep"], advice)

    def needs_elements(self, values: Values) -> bool:
        return values["input"] not in SETTINGS

    def refresh(self) -> None:
        super().refresh()
        values = self.form.values()
        needed = self.needs_elements(values)
        self.form.show_only(name for name in values if needed or name != "elements")
        self.take_button.setVisible(needed)
        if not needed:
            self.chosen.say("")
        for name, hint in (("low", tr("half the present")), ("high", tr("twice the present"))):
            self.form.rows[name].set_field(SWEEP.end(name, values["input"]))
            self.hint(name, hint)
