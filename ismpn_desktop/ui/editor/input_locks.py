"""The menus and padlocks with which a form's inputs are locked against the optimisers."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtWidgets import QMenu, QToolButton

from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.lock_edits import set_lock
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.locks import LOCKABLE, Locks
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.variant_form import VariantForm
from ismpn_desktop.ui.widgets.icons import icon


class InputLocks(QObject):
    """Gives each label of a form a context menu that locks or unlocks its input.

    A locked input has a padlock beside it, which unlocks it. Call `show_for` whenever the form is
    filled.
    """

    def __init__(self, form: VariantForm, edits: Edits) -> None:
        super().__init__(form)
        self._form, self._edits = form, edits
        self._names = [name for name in form.rows if name in LOCKABLE]
        self._ids: Sequence[str] = ()
        self._locked: set[str] = set()
        """The inputs that are locked for all the elements on show."""
        self.padlocks: dict[str, QToolButton] = {}
        """The padlocks, by input. Each is made when first needed."""
        self.menu = QMenu(form)
        for name in self._names:
            label = form.rows[name].label
            label.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            label.customContextMenuRequested.connect(partial(self._open_menu, name))

    def show_for(self, ids: Sequence[str]) -> None:
        """Show the padlocks of these elements."""
        arrays = self._edits.analysis_cache.analysis.arrays
        locks, rows = Locks(arrays), [arrays.tree.row_of[i] for i in ids]
        self._ids = ids
        self._locked = {n for n in self._names if rows and all(locks.holders(r, n) for r in rows)}
        for name in self._locked - self.padlocks.keys():
            tip = tr("No optimiser may change this input. Click to unlock it.")
            self.padlocks[name] = self._form.add_button(name, icon("lock", "accent"), tip)
            self.padlocks[name].clicked.connect(lambda _=False, n=name: self._set_lock(n, False))
        for name, padlock in self.padlocks.items():
            padlock.setVisible(name in self._locked)

    def _open_menu(self, name: str, position: QPoint) -> None:
        self.menu.clear()
        action = self.menu.addAction(tr("Lock against the optimisers"))
        action.setCheckable(True)
        action.setChecked(name in self._locked)
        action.toggled.connect(partial(self._set_lock, name))
        self.menu.popup(self._form.rows[name].label.mapToGlobal(position))

    def _set_lock(self, name: str, is_locked: bool) -> None:
        document, label = self._edits.document, tr(ELEMENT_FIELDS[name].label)
        ids = [i for i in self._ids if i in document.project.structure]
        text = (
            tr("Lock “{field}”", field=label) if is_locked else tr("Unlock “{field}”", field=label)
        )
        self._edits.apply(
            text, lambda p: (set_lock(p, document.variant, ids, name, is_locked), None)
        )
