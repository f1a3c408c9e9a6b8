"""`python -m ismpn_desktop` is the `ismpn` command."""

from ismpn_desktop.cli.main import main

raise SystemExit(main())
