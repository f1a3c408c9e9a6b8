"""The application's window, built with Qt. Start at `launch`, `application` and `window`."""
