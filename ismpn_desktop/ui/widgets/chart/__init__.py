"""The parts of `ChartView`."""
