"""The parts that `ChartView` is built from: its axes, its heading and the marks for its series."""
