"""Static fault trees: exact failure probabilities, minimal cut sets and importance measures.

`building` turns a structure into a graph of events and gates (`graph`). `modules` splits that into
independent modules, and gives a binary decision diagram only to those whose inputs share events
(`formulas`, `ordering`). `solution` evaluates the modules, and `cut_sets`, `zbdd` and `importance`
analyse them.
"""
