"""The decision variables: everything about a system that an optimiser may choose.

Each kind is one class, which says which elements have the variable, what values are tried, which
overrides a value gives, and whether changing it has a cost. The optimisers differ only in how they
search these variables.

| Module        | Class                 | Searched by                         |
|---------------|-----------------------|-------------------------------------|
| `maintenance` | `ReplacementAge`      | The maintenance optimiser, the plan |
| `maintenance` | `ServiceInterval`     | The maintenance optimiser, the plan |
| `maintenance` | `InspectionInterval`  | The maintenance optimiser, the plan |
| `maintenance` | `InspectionThreshold` | The maintenance optimiser, the plan |
| `maintenance` | `ProofTestInterval`   | The plan                            |
| `resources`   | `StockLevel`          | The spares optimiser, the plan      |
| `resources`   | `DepotLevel`          | The spares optimiser, the plan      |
| `resources`   | `CrewSize`            | The plan                            |
| `design`      | `Redesign`            | The design optimiser, the plan      |
| `design`      | `AddedUnits`          | The plan                            |

Their common base class is in `variable`.
"""
