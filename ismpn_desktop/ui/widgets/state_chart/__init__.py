"""The state chart, which shows the states of the object and its elements through one run."""
