"""The pages of the two optimisers that work on chosen elements: maintenance, and the sweep.

The form's field "elements" holds their ids. A sweep varies one input over a range. A service is a
named, scheduled stop in which several elements are replaced together.
"""

from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS, Optimiser
from ismpn_desktop.studies.optimisers.fields import ELEMENTS
from ismpn_desktop.studies.optimisers.sweep import SWEEP
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.note import Note


class ElementsPage(OptimiserPage):
    """An optimiser's page with a field of elements. If that is empty, Find takes the selection."""

    def __init__(self, document: Document, optimiser: Optimiser, advice: str) -> None:
        super().__init__(document, optimiser, advice)
        self.choose_button = self.add_button(
            tr("Choose elements…"), tr("Find them in a list of the whole structure."), self._choose
        )
        self.chosen_note = Note()
        self.side.addWidget(self.chosen_note)

    def needs_elements(self, values: Values) -> bool:
        """Return whether the optimiser needs elements to be chosen, given its other inputs."""
        raise NotImplementedError

    def complete(self, values: Values) -> Values:
        """Return the inputs, with the selected elements if some are needed and none are typed."""
        if values["elements"] or not self.needs_elements(values):
            return values
        return {**values, "elements": ELEMENTS.checked(self.document.selection)}

    def refresh(self) -> None:
        """Refresh the page, and name the elements that the search would work on."""
        super().refresh()
        if not self.isVisible():
            return
        values, structure = self.form.values(), self.document.project.structure
        selection = self.document.selection if self.needs_elements(values) else ()
        # The empty field shows the first of the selected ids, which Find would use.
        self.set_hint("elements", "; ".join(selection[:20]))
        labels = [structure[i].label for i in values["elements"] or selection if i in structure]
        self.chosen_note.show_text(
            tr("Chosen: {names}.", names=join_names(labels)) if labels else ""
        )

    def _choose(self) -> None:
        """Let the user choose the elements from a list, and save them as the optimiser's input."""
        current_ids = self.committed_values()["elements"] or self.document.selection
        if (
            ids := choose_elements(self, self.document.scenario.structure, current_ids)
        ) is not None:
            self.save({"elements": ELEMENTS.checked(tuple(ids))})


class MaintenancePage(ElementsPage):
    """The page that searches for the best preventive maintenance of elements or of a service."""

    def __init__(self, document: Document) -> None:
        advice = tr(
            "Choose the elements to maintain, or name a service, and press Find. "
            "Maintenance pays when an element wears out and its preventive time or cost is less "
            "than a failure's."
        )
        super().__init__(document, OPTIMISERS["maintenance"], advice)

    def needs_elements(self, values: Values) -> bool:
        """Return True unless the form names a service, which already says what it maintains."""
        return not values["service"].strip()

    def refresh(self) -> None:
        """Refresh the page, hiding the times and costs that the chosen strategy does not use."""
        super().refresh()
        strategy = self.form.values()["strategy"]
        # Two strategies have a time and a cost in the form, in fields such as "service_time".
        unused = () if strategy == "all" else {"service", "inspection"} - {strategy}
        hidden = {f"{kind}_{name}" for kind in unused for name in ("time", "cost")}
        self.form.show_only(self.form.rows.keys() - hidden)


class SweepPage(ElementsPage):
    """The page that plots the indicators over a range of one input."""

    def __init__(self, document: Document) -> None:
        advice = tr(
            "Choose an input, with its elements unless it is a setting, and "
            "press Find to see the indicators over its range."
        )
        super().__init__(document, OPTIMISERS["sweep"], advice)

    def needs_elements(self, values: Values) -> bool:
        """Return whether the swept input belongs to elements, and is not a setting."""
        return values["input"] not in SETTINGS

    def refresh(self) -> None:
        """Refresh the page, with the range in the swept input's unit, and elements if needed."""
        super().refresh()
        values = self.form.values()
        needed = self.needs_elements(values)
        self.form.show_only(name for name in values if needed or name != "elements")
        self.choose_button.setVisible(needed)
        if not needed:
            self.chosen_note.show_text("")
        for name, hint in (("low", tr("half the present")), ("high", tr("twice the present"))):
            self.form.rows[name].set_field(SWEEP.end(name, values["input"]))
            self.set_hint(name, hint)
