"""The list of resources, with the chosen one's inputs and users under it."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QListWidget,
    QMenu,
    QToolButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.model import editing, resource_edits
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resource_list import Listed, has_resources, list_resources
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, Key
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import COUNT
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.variant_form import bring_into_sight, scrolled
from ismpn_desktop.ui.resources.form import ResourceForm
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action, fill, flat_bar, show_text
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.refresher import Refresher

_PICTURES = {
    "stock": "package-variant-closed",
    "service": "calendar-clock",
    "crew": "account-hard-hat",
    "common_cause": "weather-lightning",
}
_MOST_LINES, _MOST_USERS = 8, 500


class ResourcesPage(QWidget):
    user_opened = Signal()
    """A user of the resource is selected, and its form is wanted."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._insight = edits, edits.document, edits.insight
        self._all: list[Listed] = []
        self._identity = ("", "", "")
        self._lit: tuple[str, ...] = ()
        self.list, self.users = QTreeWidget(), QListWidget()
        self.form, self.scope, self.used_by = ResourceForm(edits), Note(), Note("", "text")
        self._set_up_lists()
        self._area = scrolled(self.scope, self.list, self.form, self.used_by, self.users)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._buttons())
        layout.addWidget(self._area)

        self.refresher = Refresher(self, self._refresh)
        self.form.renamed.connect(self._follow_rename)
        for signal in (self._insight.changed, self._insight.problems_found):
            signal.connect(self.refresher.request)
        self._document.selection_changed.connect(self._enable)

    @property
    def needed(self) -> bool:
        """Whether the project has anything to show here."""
        varied = any(variant.resources for variant in self._document.project.variants)
        return varied or has_resources(self._insight.analysis.makeup)

    @property
    def current(self) -> Listed | None:
        return next((each for each in self._all if each.identity == self._identity), None)

    def choose(self, key: Key) -> None:
        self._follow_rename(*key)
        self.refresher.now()
        self._light()

    def go_to(self, name: str) -> None:
        self.refresher.now()
        if self.current and name in self.form.rows:
            self.form.focus(name)
            bring_into_sight(self._area, self.form.rows[name].line)
        else:
            self.list.setFocus()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._document.lit == self._lit:
            self._document.light(())
        super().hideEvent(event)

    def _set_up_lists(self) -> None:
        self.list.setAccessibleName(tr("Resources"))
        self.list.setHeaderLabels([tr("Name"), tr("Values"), tr("Users")])
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(2, QHeaderView.ResizeMode.ResizeToContents)
        self.list.currentItemChanged.connect(self._chosen)
        self.list.itemClicked.connect(self._light)
        self.users.setAccessibleName(tr("Used by"))
        self.users.itemClicked.connect(self._select_user)
        self.users.itemActivated.connect(self._select_user)
        self.users.itemActivated.connect(self.user_opened)
        for view in (self.list, self.users):
            view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def _buttons(self) -> QWidget:
        commit = self.form.commit
        self.add = {
            kind: action(
                self, tr(of.title), partial(self._add, kind), _PICTURES[kind], first=commit
            )
            for kind, of in KINDS.items()
        }
        self.assign = action(
            self, tr("Give to the selection"), self._assign, "link-plus", first=commit
        )
        self.assign.setToolTip(tr("Make the selected elements use this resource."))
        self.delete = action(
            self, tr("Delete"), self._delete, "trash-can-outline", "Del", first=commit
        )
        self.delete.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.list.addAction(self.delete)
        adding, bar = QToolButton(), flat_bar(18)
        adding.setText(tr("Add"))
        adding.setIcon(icon("plus"))
        adding.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        adding.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        adding.setMenu(menu := QMenu(adding))
        fill(menu, self.add.values())
        bar.addWidget(adding)
        fill(bar, [self.delete, self.assign])
        show_text(bar, self.assign)
        for button in (adding, *map(bar.widgetForAction, (self.delete, self.assign))):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return bar

    def _refresh(self) -> None:
        was = self._all.index(self.current) if self.current else 0
        self._all = list_resources(self._document.scenario.structure)
        if self._all and not self.current:
            self._identity = self._all[min(was, len(self._all) - 1)].identity
        place = self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        self.list.addTopLevelItems(items := list(map(self._item, self._all)))
        self.list.verticalScrollBar().setValue(place)
        if current := self.current:
            self.list.setCurrentItem(items[self._all.index(current)])
        self.list.blockSignals(False)
        _fit(self.list, len(items), self.list.header().sizeHint().height())
        self._describe()
        self._show_current()

    def _item(self, each: Listed) -> QTreeWidgetItem:
        fields = [(FIELDS[name].shown(), value) for name, value in each.values.items()]
        short = [f"{v} {tr(COUNT)}" if f.unit == COUNT else f.spelt(v) for f, v in fields]
        label = self._document.scenario.structure[each.users[0]].label if each.users else ""
        item = QTreeWidgetItem([each.name or label, ", ".join(short), str(len(each.users))])
        item.setIcon(0, icon(_PICTURES[each.kind], "muted"))
        lines = [tr(KINDS[each.kind].title), *(f"{tr(f.label)}: {f.spelt(v)}" for f, v in fields)]
        owner, font = each.key if each.name else each.users[0], self.list.font()
        sources = {self._insight.source(owner, name)[0] for name in RESOURCE_FIELDS[each.kind]}
        font.setItalic(not each.name)
        font.setBold("own" in sources)
        for column in range(2):
            item.setToolTip(column, messages.plain_tooltip("\n".join([item.text(0), *lines])))
            item.setFont(column, font)
            if sources != {"base"}:
                item.setForeground(column, colour("accent"))
        return item

    def _describe(self) -> None:
        if not self._all:
            text = tr(
                "Stocks of spares, scheduled services, repair crews and common causes are things "
                "that elements share. Add one, select its elements in the tree, and give it "
                "to them."
            )
            self.scope.say(text, "muted")
        elif self._insight.on_base:
            self.scope.say("")
        else:
            text = tr(
                "Values that you type are variant “{name}”’s own. Names are the same in all.",
                name=self._document.variant,
            )
            self.scope.say(text, "accent")

    def _show_current(self) -> None:
        current, structure = self.current, self._document.scenario.structure
        self.form.show_resource(current)
        ids = current.users if current else ()
        labels = [structure[i].label for i in ids[:_MOST_USERS]]
        if labels != [self.users.item(n).text() for n in range(self.users.count())]:
            self.users.clear()
            self.users.addItems(labels)
        _fit(self.users, len(labels))
        if current is None:
            self.used_by.say("")
        elif current.name:
            kind = tr(KINDS[current.kind].title)
            text = tr("{kind}. Elements that use it: {count}.", kind=kind, count=len(ids))
            if not ids:
                text += " " + tr("Select some, and press “Give to the selection”.")
            self.used_by.say(text)
        else:
            self.used_by.say(tr("This element’s own. Give it a name to share it."))
        self._enable()

    def _enable(self) -> None:
        current = self.current
        self.delete.setEnabled(current is not None)
        self.assign.setEnabled(bool(current and current.name and self._document.selection))

    def _chosen(self, item: QTreeWidgetItem | None) -> None:
        if item is not None:
            chosen = self._all[self.list.indexOfTopLevelItem(item)].identity
            self.form.commit()
            self._identity = chosen
            self._show_current()
            self._light()

    def _light(self) -> None:
        self._lit = current.users if (current := self.current) else ()
        self._document.light(self._lit)

    def _follow_rename(self, kind: str, name: str) -> None:
        self._identity = (kind, name, "")
        self.refresher.request()

    def _select_user(self) -> None:
        if (current := self.current) and self.users.currentRow() >= 0:
            self._document.select([current.users[self.users.currentRow()]])

    def _add(self, kind: str) -> None:
        taken = resource_edits.names(self._document.project, kind)
        key = kind, resource_edits.free_name(tr(KINDS[kind].title), taken)
        if self._edits.make(tr("Add a resource"), lambda p: (resource_edits.add(p, key), None)):
            self.choose(key)
            self.go_to("name")

    def _assign(self) -> None:
        self.refresher.now()
        if current := self.current:
            pointer = KINDS[current.kind].pointer
            self._edits.set_field(self._document.selection, pointer, current.name)
            self.choose(current.key)

    def _delete(self) -> None:
        self.refresher.now()
        if (current := self.current) is None:
            return
        users = resource_edits.users(self._document.project, current.key) if current.name else []
        if users:
            question = tr(
                "“{name}” will be deleted from the base and every variant. These elements will do "
                "without it: {ids}.",
                name=current.name,
                ids=listed(users),
            )
            if messages.ask(self, question, {"delete": tr("Delete")}) is None:
                return

        def change(project: Project) -> tuple[Project, None]:
            if current.name:
                return resource_edits.remove(project, current.key), None
            emptied = {current.users[0]: dict.fromkeys(current.values)}
            return editing.set_values(project, self._document.variant, emptied), None

        self._edits.make(tr("Delete a resource"), change)


def _fit(view: QTreeWidget | QListWidget, lines: int, heading: int = 0) -> None:
    """As high as its lines, up to a few."""
    view.setVisible(lines > 0)
    line = view.sizeHintForRow(0) if lines else 0
    view.setFixedHeight(heading + min(lines, _MOST_LINES) * line + 2 * view.frameWidth() + 2)
