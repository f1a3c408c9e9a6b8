"""The plan optimiser: the least life-cycle cost that meets the requirements within a budget.

A plan sets any number of *decision variables* at once: redesigns, added units, replacement ages,
intervals, stocks and crews. There are far too many combinations to simulate, so the search
decomposes the problem, much as column generation does.

1. `design_options` lists the changes of design, including those that the variants make. A plan is
   a set of `moves`, each of which sets one variable, and `outlay` says what is paid for them.
2. `subproblems` cuts the system into groups of branches that hardly affect one another. The
   *effects* of an alternative in one subproblem (on cost, failures, downtime and so on) then add
   to those in the others.
3. `constraints` states each requirement, and the budget, as a linear function of the effects.
4. `master_problem` applies Lagrangian relaxation. A linear programme over the alternatives known so
   far, in `knapsack`, gives each constraint a multiplier, which puts a price on each effect. With
   those prices every subproblem can be solved alone (`subproblem_search` and `line_search`), and
   the new alternatives change the prices. At last one alternative is chosen in each subproblem.
5. `search` simulates the chosen plan on the whole system, corrects the constraints for what the
   sum of the effects missed, and solves again. All these simulations use common random numbers, so
   that a difference between two candidates is not luck.
6. The final comparison runs the best plans, the best variant and the unchanged system on fresh
   random numbers, since the best of many owes something to the numbers that chose it. `steps` then
   measures what each step of the winner adds to the others.

The search is a heuristic, and does not prove that its plan is the best.
"""
