"""The Resources page: a list of the resources, with the current one's inputs and users under it.

A resource is a spares stock, a service, a repair crew or a common cause. Its users are the elements
that name it. An unnamed resource belongs to a single element, and is listed in italics under that
element's label.

A resource's `key` is its kind and its name. A variant is an alternative design. It takes the values
of the base design, or of the variant that it is built on, except for those that it overrides. A
scenario is a variant's structure and settings, with its overrides applied.
"""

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

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import element_edits, resource_edits
from ismpn_desktop.formatting.units import COUNT
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resource_pools import ResourceEntry, has_resources, list_resources
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KINDS, ResourceKey
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.variant_form import scroll_into_view, scrolling_column
from ismpn_desktop.ui.resources.form import ResourceForm
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.widgets.actions import action, add_actions, flat_toolbar, show_captions
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_views import Refresher
from ismpn_desktop.ui.widgets.note import Note

_KIND_ICONS = {
    "stock": "package-variant-closed",
    "service": "calendar-clock",
    "crew": "account-hard-hat",
    "common_cause": "weather-lightning",
}
_MAX_VISIBLE_LINES, _MAX_LISTED_USERS = 8, 500


class ResourcesPage(QWidget):
    """The page on which resources are added, edited, given to elements and deleted."""

    user_opened = Signal()
    """Emitted when an element in the list of users is activated, to ask for that element's form."""

    def __init__(self, edits: Edits) -> None:
        super().__init__()
        self._edits, self._document, self._cache = edits, edits.document, edits.analysis_cache
        self._resources: list[ResourceEntry] = []
        """The shown variant's resources, in the order of the list."""
        self._current_identity = ("", "", "")
        """The current resource's kind, its name, and its only user's id if it has no name."""
        self._highlighted_ids: tuple[str, ...] = ()
        """The ids of the elements that this page last highlighted."""
        self.list, self.users = QTreeWidget(), QListWidget()
        # `scope` says which variant an edit goes to, and `used_by` heads the list of users.
        self.form, self.scope, self.used_by = ResourceForm(edits), Note(), Note("", "text")
        self._set_up_lists()
        self._area = scrolling_column(self.scope, self.list, self.form, self.used_by, self.users)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._build_toolbar())
        layout.addWidget(self._area)

        self.refresher = Refresher(self, self._refresh)
        """It runs `_refresh` after a `request` once the page is visible, or sooner on `flush`."""
        self.form.renamed.connect(self._set_current)
        for signal in (self._cache.changed, self._cache.problems_ready):
            signal.connect(self.refresher.request)
        self._document.selection_changed.connect(self._update_enabled)

    @property
    def needed(self) -> bool:
        """Whether the shown scenario has any resources, or any variant overrides one.

        A part number alone does not count as a stock.
        """
        overridden = any(variant.resources for variant in self._document.project.variants)
        return overridden or has_resources(self._cache.analysis.arrays)

    @property
    def current(self) -> ResourceEntry | None:
        """The resource that is selected in the list, or `None` if there is none."""
        return next(
            (
                resource
                for resource in self._resources
                if resource.identity == self._current_identity
            ),
            None,
        )

    def choose(self, key: ResourceKey) -> None:
        """Select a named resource, and highlight its users in every view."""
        self._set_current(*key)
        self.refresher.flush()
        self._highlight_users()

    def go_to(self, name: str) -> None:
        """Give the focus to the current resource's named field, or else to the list."""
        self.refresher.flush()
        if self.current and name in self.form.rows:
            self.form.focus_field(name)
            scroll_into_view(self._area, self.form.rows[name].line)
        else:
            self.list.setFocus()

    def hideEvent(self, event: QHideEvent) -> None:
        """Clear the highlight, unless another page has set its own since."""
        if self._document.highlighted == self._highlighted_ids:
            self._document.highlight(())
        super().hideEvent(event)

    def _set_up_lists(self) -> None:
        """Configure the list of resources and the list of users."""
        self.list.setAccessibleName(tr("Resources"))
        self.list.setHeaderLabels([tr("Name"), tr("Values"), tr("Users")])
        self.list.setRootIsDecorated(False)
        self.list.setUniformRowHeights(True)
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(2, QHeaderView.ResizeMode.ResizeToContents)
        self.list.currentItemChanged.connect(self._on_current_item_changed)
        self.list.itemClicked.connect(self._highlight_users)
        self.users.setAccessibleName(tr("Used by"))
        self.users.itemClicked.connect(self._select_user)
        self.users.itemActivated.connect(self._select_user)
        self.users.itemActivated.connect(self.user_opened)
        for view in (self.list, self.users):
            view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def _build_toolbar(self) -> QWidget:
        """Create the actions that add, delete and assign resources, and return their toolbar."""
        commit = self.form.commit
        self.add = {
            kind: action(
                self,
                tr(resource_type.title),
                partial(self._add, kind),
                _KIND_ICONS[kind],
                first=commit,
            )
            for kind, resource_type in RESOURCE_KINDS.items()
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
        add_button, bar = QToolButton(), flat_toolbar(18)
        add_button.setText(tr("Add"))
        add_button.setIcon(icon("plus"))
        add_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        add_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        add_button.setMenu(menu := QMenu(add_button))
        add_actions(menu, self.add.values())
        bar.addWidget(add_button)
        add_actions(bar, [self.delete, self.assign])
        show_captions(bar, self.assign)
        for button in (add_button, *map(bar.widgetForAction, (self.delete, self.assign))):
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        return bar

    def _refresh(self) -> None:
        """Rebuild the list. If the current resource is gone, select the one now in its place."""
        old_position = self._resources.index(self.current) if self.current else 0
        self._resources = list_resources(self._document.scenario.structure)
        if self._resources and not self.current:
            self._current_identity = self._resources[
                min(old_position, len(self._resources) - 1)
            ].identity
        scroll_position = self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        self.list.addTopLevelItems(items := list(map(self._build_item, self._resources)))
        self.list.verticalScrollBar().setValue(scroll_position)
        if current := self.current:
            self.list.setCurrentItem(items[self._resources.index(current)])
        self.list.blockSignals(False)
        _fit_height(self.list, len(items), self.list.header().sizeHint().height())
        self._update_scope_note()
        self._show_current()

    def _build_item(self, resource: ResourceEntry) -> QTreeWidgetItem:
        """Build a resource's line in the list.

        It is coloured if any value is overridden, and bold if the shown variant itself overrides
        one.
        """
        fields = [
            (ELEMENT_FIELDS[name].in_display_units(), value)
            for name, value in resource.values.items()
        ]
        value_texts = [
            f"{v} {tr(COUNT)}" if f.unit == COUNT else f.format_with_unit(v) for f, v in fields
        ]
        label = self._document.scenario.structure[resource.users[0]].label if resource.users else ""
        item = QTreeWidgetItem(
            [resource.name or label, ", ".join(value_texts), str(len(resource.users))]
        )
        item.setIcon(0, icon(_KIND_ICONS[resource.kind], "muted"))
        tooltip_lines = [
            tr(RESOURCE_KINDS[resource.kind].title),
            *(f"{tr(f.label)}: {f.format_with_unit(v)}" for f, v in fields),
        ]
        font = self.list.font()
        # Overrides are stored under a named resource's key, or else under its one element's id.
        owner = resource.key if resource.name else resource.users[0]
        # Each input's source is "base", or else "own" or "inherited" if it is overridden.
        sources = {self._cache.source(owner, name)[0] for name in RESOURCE_FIELDS[resource.kind]}
        font.setItalic(not resource.name)
        font.setBold("own" in sources)
        # Style the Name and Values columns, but not the count of users.
        for column in range(2):
            item.setToolTip(
                column, messages.plain_tooltip("\n".join([item.text(0), *tooltip_lines]))
            )
            item.setFont(column, font)
            if sources != {"base"}:
                item.setForeground(column, colour("accent"))
        return item

    def _update_scope_note(self) -> None:
        """Say what resources are if there are none, or else name any variant that edits go to."""
        if not self._resources:
            text = tr(
                "Stocks of spares, scheduled services, repair crews and common causes are things "
                "that elements share. Add one, select its elements in the tree, and give it "
                "to them."
            )
            self.scope.show_text(text, "muted")
        elif self._cache.on_base:
            self.scope.show_text("")
        else:
            text = tr(
                "Values that you type are variant “{name}”’s own. Names are the same in all.",
                name=self._document.variant,
            )
            self.scope.show_text(text, "accent")

    def _show_current(self) -> None:
        """Show the current resource's form, and at most `_MAX_LISTED_USERS` of its users."""
        current, structure = self.current, self._document.scenario.structure
        self.form.show_resource(current)
        ids = current.users if current else ()
        labels = [structure[i].label for i in ids[:_MAX_LISTED_USERS]]
        if labels != [self.users.item(n).text() for n in range(self.users.count())]:
            self.users.clear()
            self.users.addItems(labels)
        _fit_height(self.users, len(labels))
        if current is None:
            self.used_by.show_text("")
        elif current.name:
            kind = tr(RESOURCE_KINDS[current.kind].title)
            text = tr("{kind}. Elements that use it: {count}.", kind=kind, count=len(ids))
            if not ids:
                text += " " + tr("Select some, and press “Give to the selection”.")
            self.used_by.show_text(text)
        else:
            self.used_by.show_text(tr("This element’s own. Give it a name to share it."))
        self._update_enabled()

    def _update_enabled(self) -> None:
        current = self.current
        self.delete.setEnabled(current is not None)
        self.assign.setEnabled(bool(current and current.name and self._document.selection))

    def _on_current_item_changed(self, item: QTreeWidgetItem | None) -> None:
        """Apply any typing to the old resource, then show the new one and highlight its users."""
        if item is not None:
            # Read this first, because applying the typing may change the list.
            identity = self._resources[self.list.indexOfTopLevelItem(item)].identity
            self.form.commit()
            self._current_identity = identity
            self._show_current()
            self._highlight_users()

    def _highlight_users(self) -> None:
        self._highlighted_ids = current.users if (current := self.current) else ()
        self._document.highlight(self._highlighted_ids)

    def _set_current(self, kind: str, name: str) -> None:
        """Make a named resource the current one. The list follows at its next refresh."""
        self._current_identity = (kind, name, "")
        self.refresher.request()

    def _select_user(self) -> None:
        """Select, in every view, the element that is current in the list of users."""
        if (current := self.current) and self.users.currentRow() >= 0:
            self._document.select([current.users[self.users.currentRow()]])

    def _add(self, kind: str) -> None:
        """Add a resource of this kind under an unused name, and put the focus on that name."""
        used_names = resource_edits.resource_names(self._document.project, kind)
        key = kind, resource_edits.unused_name(tr(RESOURCE_KINDS[kind].title), used_names)
        if self._edits.apply(tr("Add a resource"), lambda p: (resource_edits.add(p, key), None)):
            self.choose(key)
            self.go_to("name")

    def _assign(self) -> None:
        """Make the selected elements use the current resource."""
        self.refresher.flush()
        if current := self.current:
            name_field = RESOURCE_KINDS[current.kind].name_field
            self._edits.set_field(self._document.selection, name_field, current.name)
            self.choose(current.key)

    def _delete(self) -> None:
        """Delete the current resource.

        A named one goes from every variant, after a question if it has users in any of them. For an
        unnamed one, its element's values are cleared in the shown variant.
        """
        self.refresher.flush()
        if (current := self.current) is None:
            return
        users = (
            resource_edits.resource_users(self._document.project, current.key)
            if current.name
            else []
        )
        if users:
            question = editing_checks.DELETED_RESOURCE_HAS_USERS(
                name=current.name,
                ids=listing(users),
            )
            if messages.ask(self, question, {"delete": tr("Delete")}) is None:
                return

        def change(project: Project) -> tuple[Project, None]:
            if current.name:
                return resource_edits.remove(project, current.key), None
            emptied = {current.users[0]: dict.fromkeys(current.values)}
            return element_edits.set_values(project, self._document.variant, emptied), None

        self._edits.apply(tr("Delete a resource"), change)


def _fit_height(view: QTreeWidget | QListWidget, lines: int, header_height: int = 0) -> None:
    """Make a list as high as its lines, up to a limit, and hide it if it is empty."""
    view.setVisible(lines > 0)
    line_height = view.sizeHintForRow(0) if lines else 0
    view.setFixedHeight(
        header_height + min(lines, _MAX_VISIBLE_LINES) * line_height + 2 * view.frameWidth() + 2
    )
