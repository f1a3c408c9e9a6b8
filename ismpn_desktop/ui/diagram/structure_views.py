"""The tabs that show the structure: the tree, block diagram, fault tree and hierarchy."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.diagram.block_view import BlockDiagramView
from ismpn_desktop.ui.diagram.fault_tree_view import FaultTreeView
from ismpn_desktop.ui.diagram.hierarchy.view import HierarchyView
from ismpn_desktop.ui.diagram.logic_actions import LogicActions
from ismpn_desktop.ui.diagram.page import DiagramPage, SheetPage
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.structure_pane import StructurePane
from ismpn_desktop.ui.widgets.actions import action, add_actions, show_captions


class StructureViews(QTabWidget):
    """The four views of the structure, as tabs.

    `before_command` is called before each command, to apply any typing and bring the tabs into
    view.
    """

    name_wanted = Signal()
    """Emitted when an element is added in a diagram, which has no cell to type its name in."""

    def __init__(
        self, edits: Edits, tree: StructurePane, before_command: Callable[[], object]
    ) -> None:
        super().__init__(documentMode=True)
        self.tree, commands = tree, tree.commands
        self.logic = logic = LogicActions(edits, self, before_command)
        # The tree's menu gets the logic commands too. `None` is a separator.
        commands.entries += [None, *logic.entries]
        key = tr("Hold Ctrl to select several. A run colours each block by its downtime.")
        self.blocks = SheetPage(
            edits, BlockDiagramView(edits), tr("Block diagram"), key, commands.entries
        )
        key = tr("Each box is the failure of an element. A green outline marks a shared event.")
        fault_tree_view = FaultTreeView(edits.analysis_cache)
        self.faults = SheetPage(edits, fault_tree_view, tr("Fault tree"), key, commands.entries)
        key = tr(
            "Rectangle: assembly. Circle: part. Hatched: failing. The arrow leads to what is "
            "replaced, which has a thick outline."
        )
        self.hierarchy = DiagramPage(
            edits, HierarchyView(edits.analysis_cache), tr("Hierarchy"), key
        )
        add_commands = commands.add_inside, commands.add_after
        add_actions(self.blocks.bar, [*add_commands, commands.delete, None, *logic.entries])
        # The last of the logic commands, which turns a group into branches, shows only its icon.
        show_captions(self.blocks.bar, commands.add_after, *filter(None, logic.entries[:-1]))
        self.blocks.bar.show()

        self.addTab(tree, tr("Tree"))
        for page in (self.blocks, self.faults, self.hierarchy):
            self.addTab(page, page.title)
        self.entries = [
            action(
                self,
                self.tabText(n),
                partial(self._switch_to_tab, n),
                keys=f"Alt+{n + 1}",
                first=before_command,
            )
            for n in range(self.count())
        ]
        """The menu actions that switch to each tab."""
        tree.find_action.triggered.connect(self._focus_filter)
        for added in (logic.added, *(command.triggered for command in add_commands)):
            added.connect(self._start_naming)

    def _switch_to_tab(self, tab: int) -> None:
        self.setCurrentIndex(tab)
        (self.tree, self.blocks, self.faults, self.hierarchy)[tab].view.setFocus()

    def _focus_filter(self) -> None:
        self.setCurrentWidget(self.tree)
        self.tree.filter.setFocus()

    def _start_naming(self) -> None:
        """Put the focus where the name of a new element can be typed."""
        if self.currentWidget() is self.tree:
            self.tree.view.go_to_column("name")
            self.tree.view.setFocus()
        else:
            self.name_wanted.emit()
