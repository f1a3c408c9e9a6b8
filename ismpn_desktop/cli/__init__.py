"""The `ismpn` command, which parses arguments and prints answers but computes nothing itself.

Start at `main.py`, which lists the subcommands and the module that implements each one.
"""
