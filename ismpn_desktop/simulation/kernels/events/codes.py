"""The named integers that the event kernel's records hold, and its other constants.

They are plain integers and not enumerations, because they are stored in NumPy records and compared
in compiled code. Some code relies on their order, as noted.
"""

COUNTED, STANDBY, NETWORK = range(3)
"""How a node's children work together. A `COUNTED` node works while enough of its children do,
which covers series (all are needed), parallel and k out of n.
"""

EVIDENT, HIDDEN, HIDDEN_WHILE_WAITING = range(3)
"""Whether a part's failure is noticed at once. The last is hidden only while its standby branch
waits.
"""

FIXED_TIME, EXPONENTIAL_TIME, LOGNORMAL_TIME = range(3)
"""The distributions of a repair time."""

SOUND, UNDETECTED, UNDETECTABLE, UNREPAIRED = range(4)
"""A node's own failure. A proof test can find an `UNDETECTED` failure, but not an `UNDETECTABLE`
one. An `UNREPAIRED` failure is known, but waits for something larger to be replaced. A failure
whose job has been opened is no longer recorded here.
"""

NO_JOB, AWAITING_SPARE, QUEUED, AT_WORK = range(4)
"""The stages of a job, in order. It waits for its spare and its delay, then in its crew's queue,
and is then worked on.
"""

KNOWN, REAL, RESTORED = range(VIEWS := 3)
"""The three views of what works. `KNOWN` is what the operators believe, which leaves out hidden
failures. `REAL` includes them, and is kept only if the object can have any. `RESTORED` is what will
be known to work once all the work in hand is done.
"""

FAULT = 1 << 32
"""What a node's margin loses for each reason of its own to be down. It is more than any number of
working children can make up for.
"""

NEVER = 1e300
"""The time of a clock that is not due. Infinity would not do, because a tournament's key overwrites
the last bits of a time, which would make it a NaN.
"""

LIFE_ENDS, STAGE_ENDS, INNER_DOMAIN, SHOCK, TASK_DUE, CHECK_ENDS, RETRY = range(7)
"""The kinds of clock, by what they are due for. The first two are tested together.

- `LIFE_ENDS`: a part fails. If this is its job clock too, and it has a job, the job's stage ends.
- `STAGE_ENDS`: a job's wait for its spare, or its work, ends.
- `INNER_DOMAIN`: the earliest clock of an inner time domain is due.
- `SHOCK`: a common cause strikes.
- `TASK_DUE`: planned work is due.
- `CHECK_ENDS`: a proof test or an inspection ends.
- `RETRY`: deferred planned work may be able to begin.
"""

OBJECT_STAYS_DOWN, TIME_STANDS_STILL, TOO_MANY_EVENTS = range(1, 4)
"""The reasons for which the kernel gives up a run. The value 0 says that it has not."""

REPLACEMENT_TASK, SERVICE_TASK, TEST_TASK, INSPECTION_TASK = range(4)
"""The kinds of planned work. The first two replace something, and the last two are *checks*."""

HIDDEN_FAILURES, UNREPAIRED_NODES, BRANCHES_TO_STOP, BRANCHES_TO_START = range(BIT_SETS := 4)
"""The kernel's bit sets. The first two hold nodes. The others hold the positions, in `children`, of
standby branches: those that run although they are down, and those that wait and are sound.
"""

OUTPUT_LAYER = VIEWS
"""The layer of a network's flows that carries its output. The layers before it are the views."""

FLOW_LAYERS = VIEWS + 1
"""The number of maximum flows that each network keeps."""

FULL_FLOW = 1 << 50
"""The whole number that stands for the demand in a network, and for an unlimited capacity."""

(
    SHOWN_WORKING,
    SHOWN_STANDBY,
    SHOWN_UNDETECTED,
    SHOWN_DOWN,
    SHOWN_NO_SPARE,
    SHOWN_NO_CREW,
    SHOWN_REPAIR,
    SHOWN_PLANNED,
) = range(8)
"""The states that a timeline shows for a node, in the order of `running.timeline.State`."""

(
    LOG_FAILURE,
    LOG_FAILED_START,
    LOG_REPAIR,
    LOG_AGE_REPLACEMENT,
    LOG_WEAR_REPLACEMENT,
    LOG_SERVICE,
    LOG_INSPECTION,
    LOG_TEST,
    LOG_STOP,
    LOG_STATE,
) = range(10)
"""The kinds of entry in a run's log. The first eight are in the order of `running.timeline.Kind`.
`LOG_STOP` says that the object stopped, and `LOG_STATE` that a node's shown state changed.
"""

UPCOMING_CLOCKS = 16
"""The length of the ring buffer of clocks that will soon be due: see `prefetch`."""
