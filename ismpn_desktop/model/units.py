"""The units of inputs, as they are shown."""

from ismpn_desktop.model.text import deferred as _

HOURS, MONEY, COUNT = _("h"), _("money"), _("pcs")
