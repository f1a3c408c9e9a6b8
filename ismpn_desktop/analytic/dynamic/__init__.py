"""Dynamic fault trees: standbys around which the order of failures matters.

`standby_reduction` first removes the standbys that can be treated as basic events. Each module that
still has one gets a state space (`states`). That is solved as a Markov chain (`markov`) if it is
small and every part is exponential. Otherwise `sequence_integral` integrates over the orders and
times of its failures, and `integrated_life` makes a distribution of the results.
"""
