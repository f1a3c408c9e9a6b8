"""Run the `ismpn` command as `python -m ismpn_desktop`."""

from ismpn_desktop.cli.main import main

raise SystemExit(main())
