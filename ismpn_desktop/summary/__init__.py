"""Results as tables, charts and sentences, for the window, reports and command line alike."""
