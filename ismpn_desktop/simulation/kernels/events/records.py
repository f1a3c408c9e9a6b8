"""The records that make up the event kernel's state. The module `state` lists their arrays.

An *item* holds what all copies of one row of the structure have in common, and a *node* is one
copy. Records refer to one another by index, with −1 for none. A range of indices runs from a
`first_…` field up to, but not including, an `end_…` field. Times are in hours, and are calendar
times unless a field says otherwise. The named values of fields are in `codes`.

The fields that most events need are kept apart from the rest (`Node` and `NodeLinks`), so that an
event touches few cache lines.
"""

from ismpn_desktop.simulation.kernels.arrays import Record, Stream


class Item(Record):
    """The inputs that all copies of a row share.

    A group that is simulated unit by unit has one item for itself and one for its units. Each
    service and each common cause is an item too.
    """

    connection: int
    """How its children work together: `COUNTED`, `STANDBY` or `NETWORK`."""
    needed: int
    """How many branches must work, if it is a parallel or standby assembly or a group."""
    is_redundant: int
    """Whether its children are branches, whose outputs add up. In series the least output
    counts.
    """
    life_table: int
    """Its life distribution in `life_tables`, or −1 if no life is drawn for it."""
    hidden: int
    """Whether its failure is `EVIDENT`, `HIDDEN` or `HIDDEN_WHILE_WAITING`."""
    repair_distribution: int
    """Whether its repair takes a `FIXED_TIME`, an `EXPONENTIAL_TIME` or a `LOGNORMAL_TIME`."""
    units: int
    """The number of spares that one replacement uses."""
    first_vertex: int
    """Where a network's vertices begin in `first_arc`."""
    first_member: int
    """Where the nodes that a service replaces, or a common cause strikes, begin in `members`."""
    end_member: int
    """Where those nodes end. It is 0 for any other item."""
    repair_time: float
    """The mean duration of the work after a failure."""
    repair_log_sd: float
    """The standard deviation of the logarithm of that duration, were it lognormal."""
    delay: float
    """The logistic delay before a repair can begin, which runs beside any wait for a spare."""
    virtual_age_factor: float
    """The share of its age that a repair leaves. At 0 it is replaced by a new one."""
    price: float
    """The price of all its `units`."""
    repair_cost: float
    """The cost of the work after a failure, without the price and the downtime."""
    wear_variance: float
    """The variance per hour of a DN part's wear, or 0 if no inspection sees that wear."""
    wear_threshold: float
    """The wear, from 0 to 1, at which an inspection of this item has it replaced."""
    test_coverage: float
    """The probability that a hidden failure of it is one that proof tests can find."""
    switch_failure: float
    """The probability that a branch of this standby assembly fails to start."""
    dormancy: float
    """How fast it ages while it waits as a standby branch, as a share of its running speed."""
    capacity: float
    """Its greatest output, which is capped at the demand."""


class Node(Record):
    """One copy of an item, with the fields that most events need.

    Nodes are in depth-first order, and node 0 is the object. After those of the tree comes one for
    each service and each common cause. A job has the number of the node that it was opened for.
    """

    item: int
    """The item that it is a copy of."""
    parent: int = -1
    """The node whose working depends on it. The object and noncritical elements have none."""
    has_side_effects: int
    """Whether more than its parent's margin depends on it: a time domain, a reference, a standby
    assembly, a network or an output.
    """
    holds_referenced: int
    """Whether a reference stands for some node strictly inside it."""
    end: int
    """The first node after those that are inside it."""
    replaced_unit: int = -1
    """The node that is replaced as soon as this one is known to have failed."""
    life_clock: int = -1
    """The clock that ends its life."""
    job_clock: int = -1
    """The clock that ends each stage of its job. It is the life clock if that runs on the
    calendar, unless the node has planned jobs, which wait while it runs.
    """
    clock_runs_while_down: int
    """Whether its life clock would run on during a job, and so must be cancelled."""
    replacement_task: int = -1
    """The task that replaces it by age or for wear."""
    pending_service: int = -1
    """The service that is to replace it, but still waits for its spares or its crew."""
    crew: int = -1
    """The crew that does its jobs."""
    stock: int = -1
    """The stock that its spares come from."""
    biasing_group: int = -1
    """The biasing group that it belongs to in importance sampling."""
    is_plain: int
    """Whether its failure and replacement can take the fast path of `plain_parts`."""
    failure: int
    """Whether it is `SOUND`, or has a failure that no job has been opened for."""
    covering_job: int = -1
    """The job that has taken it out of use, alone or as part of something larger."""
    taken_out: int
    """Whether it is the top of what its covering job replaces."""
    job_stage: int
    """The stage of its own job, or `NO_JOB`."""
    life_stream: Stream
    """The random stream of its lives. Before a run starts, it holds the node's key."""
    auxiliary_stream: Stream
    """The random stream of all else about it, so that repair times and the like shift no life."""
    born: float
    """The time, in its life clock's domain, at which its age was 0."""
    age: float
    """Its age when that was last recorded, as when it stopped ageing."""
    next_life: float
    """The life that it will have when it is next renewed, which is drawn in advance."""


class NodeLinks(Record):
    """The rest of a node, which few events need: mostly its links to other nodes."""

    standby_branch: int = -1
    """The nearest branch of a standby assembly at or above it."""
    tested_by: int = -1
    """The node whose proof test finds its hidden failures."""
    test_clock: int = -1
    """The clock of its own proof test."""
    replaced_whole: int = -1
    """The node that is replaced when unrepaired failures have brought this one down."""
    replacement_depth: int
    """The number of replaced units around its own, by which simultaneous failures are ordered."""
    first_reference: int
    """Where the references to it begin in `references`."""
    own_references_end: int
    """Where the references to it end, and those to the nodes inside it begin."""
    references_end: int
    """Where the references to the nodes inside it end."""
    use_domain: int = -1
    """Its time domain for what ages in use, which stops while it is known to be down."""
    always_domain: int = -1
    """A standby branch's time domain for what always ages, which only slows while it waits."""
    is_single_point: int
    """Whether it is a single point of failure: the new object cannot work without it."""
    running: int
    """Whether a standby branch is running, and not waiting."""
    branches_running: int
    """How many of a standby assembly's branches are running."""
    review_pending: int
    """Whether a standby assembly is listed in `standby_reviews`."""
    checks_in_hand: int
    """The number of proof tests and inspections that have it out of use."""
    struck: int
    """Whether the common-cause shock that is being handled fails it."""
    last_search: int
    """The number of the last search for assemblies to replace whole that passed it."""
    position: int
    """Its index in `children`."""
    first_child: int
    """Where its children begin in `children`."""
    end_child: int
    """Where its children end in `children`."""
    first_flow: int
    """Where a network's flows, one for each layer, begin in `network_flows`."""


class Job(Record):
    """The repair or replacement of the node of the same number, or the work of a service.

    The fields `reserved`, `sampled_group`, `withdrawn_at`, `own_spare_at` and `weight` record the
    node's own spares, whichever job they are for.
    """

    next: int
    """The job after it in its crew's queue, or −1."""
    previous: int
    """The job before it in its crew's queue, or −1."""
    cause: int
    """Whether it follows a `FAILURE` or is `PREVENTIVE`."""
    sampled_group: int
    """The run's `biased_group` when the spare was withdrawn, which tells whose wait this is."""
    members: int
    """How many nodes a planned job still has to replace. It is dropped with the last of them."""
    task: int
    """The task that a planned job carries out."""
    pending: int
    """Whether it is a planned job that has not yet taken its nodes out."""
    reserved: int
    """Whether spares have been withdrawn for the node, and no replacement has used them yet."""
    duration: float
    """The hours of work."""
    spare_at: float
    """When the last of its spares is at hand."""
    stage_since: float
    """The time up to which its hours in the queue, or at work, have been counted."""
    opened_at: float
    """When it was opened."""
    withdrawn_at: float
    """When the spares of this node itself were withdrawn."""
    own_spare_at: float
    """When the spares of this node itself are at hand."""
    weight: float
    """The statistical weight of the wait for those spares."""


class Output(Record):
    """The output of the node of the same number, and a binary tree over its children's outputs."""

    tree: int
    """Where its tree begins in `output_trees`. The root is entry 1 from there."""
    size: int
    """The number of leaves of the tree, which is a power of two, or 0 if it has no inputs."""
    stale: int
    """Whether it is listed in `stale_outputs`."""
    value: float
    """What the node puts out at present."""


class Clock(Record):
    """The time at which one thing will next happen."""

    kind: int
    """What happens then, such as `LIFE_ENDS`."""
    subject: int
    """The node, time domain or task to which it happens, according to the kind."""
    domain: int
    """The time domain whose time it keeps."""
    due: float
    """When it happens, in its domain's time, or `NEVER`."""


class TimeDomain(Record):
    """A set of clocks that stop and slow down together.

    Its time is `offset` + `speed` × the time of the outer domain. Domain 0 is the calendar, and
    domain 1 is the time for which the object is in use.
    """

    outer: int
    """The domain that it lies in."""
    clock: int
    """The clock in the outer domain that stands for its earliest clock."""
    first_clock: int
    """The first of its own clocks, which have consecutive numbers."""
    tree: int
    """Where its tournament tree begins in `tournament`. The root is entry 1 from there."""
    size: int
    """The number of leaves of that tree, which is a power of two."""
    speed: float
    """How fast its time runs against that of the outer domain. At 0 it stands still."""
    offset: float
    """The term that keeps its time continuous when its speed changes."""


class Task(Record):
    """Planned work on a node: a replacement by age or wear, a service, a test or an inspection."""

    kind: int
    """Which of these it is, such as `SERVICE_TASK`."""
    node: int
    """The node that it is done on. A service has a node of its own."""
    clock: int = -1
    """The clock that says when it is due. A replacement for wear alone has none."""
    end_clock: int = -1
    """The clock that ends a test or an inspection, if that takes any time."""
    times_due: int
    """How often it has fallen due in this run."""
    deferred: int
    """Whether it is waiting for a moment at which it can begin."""
    listed: int
    """Whether it is in `deferred_tasks`, where it can linger after being cancelled."""
    in_progress: int
    """Whether this test or inspection is going on."""
    for_wear: int
    """Whether an inspection, and not the node's age, called for this replacement."""
    interval: float
    """The time between occasions, or the age limit, in its clock's domain."""
    first_due: float
    """When periodic work is first due, in its clock's domain."""
    duration: float
    """The hours of work."""
    cost: float
    """The cost of the work, without prices and downtime."""
    born: float
    """The time, in its clock's domain, from which the age limit is counted."""
    age: float
    """The age that had been reached when the age limit was last cancelled."""


class Wear(Record):
    """The wear of the node of the same number, as an inspection last saw it."""

    margin: float
    """One minus the wear: 1 when the part is new, and 0 when it fails."""
    seen_at: float
    """When it was seen, in the domain of the node's life clock."""


class Stock(Record):
    """The spares of one kind at one site, or at the depot that supplies the sites."""

    pool: int
    """The named stock that it belongs to, which is its entry in `stock_statistics`."""
    size: int
    """The number of spares that it holds when nothing is on order."""
    shelf: int
    """Where its heap of arrival times, one for each spare, begins in `shelves`."""
    depot: int = -1
    """The stock that it orders from, if the supply is limited."""
    first_site: int
    """The stock of the same pool at the first site, which keeps `ran_out` for them all."""
    ran_out: int
    """Whether the pool has had a shortage in this run."""
    stream: Stream
    """The random stream that decides which used parts are repaired at the site."""
    lead_time: float
    """The time from an order to its delivery."""
    local_share: float
    """The probability that a used part is repaired at the site, so that none is ordered."""
    local_time: float
    """The time that such a repair takes."""


class Crew(Record):
    """The repairers of one crew at one site, with their queue of jobs."""

    pool: int
    """The named crew that it belongs to, which is its entry in `crew_statistics`."""
    free: int
    """How many more jobs it can work on at once."""
    queue_head: int = -1
    """The job that has waited longest."""
    queue_tail: int = -1
    """The job that joined the queue last."""


class Arc(Record):
    """A directed arc of a network. Block i is the first arc out of vertex 2 + 2i."""

    to: int
    """The vertex that it leads to, numbered within its network."""
    reverse: int
    """The arc in the opposite direction, whose residual capacity is the flow on this one."""


class NetworkFlow(Record):
    """The maximum flow through one copy of a network, in one layer: a view, or the output."""

    total: int
    """The flow from `in` to `out`, where `FULL_FLOW` stands for the demand."""
    may_grow: int
    """Whether a saturated block has gained capacity since the flow was last maximised."""
    residual_offset: int
    """What to add to an arc's number to find its residual capacity in `residuals`."""


class BiasingGroup(Record):
    """A set of nodes whose hazards are raised together: see `importance_sampling`."""

    threshold: int
    """The number of outages, or of spares on order, at which an excursion begins. At 0 the whole
    run is one excursion.
    """
    first_member: int
    """Where its nodes begin in `members`."""
    end_member: int
    """Where its nodes end in `members`."""
    first_stock: int
    """Where its stocks begin in `members`."""
    end_stock: int
    """Where its stocks end in `members`."""
    outages: int
    """How many of its nodes have failed or are taken out by a job."""
    in_excursion: int
    """Whether an excursion of this group is going on."""
    touched: int
    """Whether it is listed in `touched_groups`."""
    max_steps: int
    """How often one biased path may raise the hazards, before it goes on unbiased."""
    sampling_probability: float
    """The probability that an excursion gets a biased path, which limits the work."""


class Bias(Record):
    """The raised hazard, on a biased path, of the node of the same number."""

    forced: int
    """Whether the failure that was drawn falls within the raised stretch."""
    extra: float
    """The hazard is 1 + `extra` times the true one. At 0 it is not raised."""
    start: float
    """The true cumulative hazard at which the raised stretch begins."""
    end: float
    """The true cumulative hazard at which it ends."""


class Run(Record):
    """The settings and the variables of the run as a whole.

    A *stop* is a period in which the object is really down. The *main run* is the ordinary,
    unweighted simulation, and a *biased path* is a copy of it made for importance sampling.
    """

    horizon_in_calendar: int
    """Whether the horizon is counted in calendar hours, and not in operating hours."""
    real_view: int
    """The view that says what really works: `REAL`, or `KNOWN` if no failure can be hidden."""
    replaces_wholes: int
    """Whether any node has a `replaced_whole`."""
    tracks_ages: int
    """Whether a part's age must be recorded when it is taken out, as imperfect repair needs."""
    logged_nodes: int
    """The number of nodes, from the first, whose states are logged. At 0 nothing is logged."""
    events: int
    """The number of events so far, which measures the computing effort."""
    max_events: int
    """The number of events after which a run, or a biased path, is given up."""
    check_interval: int
    """The events between checks of the run's progress: more than can happen at one moment."""
    next_check: int
    """The number of events at which the next check is made."""
    tree_node_count: int
    """The number of nodes without those of services and common causes."""
    node_count: int
    """The length of `nodes`."""
    stock_count: int
    """The length of `stocks`."""
    task_count: int
    """The length of `tasks`."""
    group_count: int
    """The length of `biasing_groups`, which is 0 without importance sampling."""
    state_bytes: int
    """The size of the block of memory that holds the changing arrays."""
    retry_clock: int
    """The one clock of the kind `RETRY`."""
    is_down: int
    """Whether a stop is going on."""
    stop_item: int
    """The item to which the present stop is charged."""
    stop_cause: int
    """The cause to which the present stop is charged."""
    shortfall_item: int
    """The item to which lost output is charged: the one behind the last fall in output."""
    shortfall_cause: int
    """The cause to which lost output is charged."""
    event_item: int
    """The item to which the effects of the present event are charged."""
    event_cause: int
    """The cause to which they are charged, or −1 if the event has named none."""
    event_group: int = -1
    """The biasing group of the node that fails, or is due for replacement, in the present event."""
    review_count: int
    """The number of entries in use in `standby_reviews`."""
    stale_count: int
    """The number of entries in use in `stale_outputs`."""
    deferred_count: int
    """The number of entries in use in `deferred_tasks`."""
    first_set_bit: int
    """The bit of `bit_sets` at which the sets begin. The bits before it are their summary."""
    search_number: int
    """The number of searches so far for assemblies to replace whole."""
    excursion_count: int
    """The number of entries in use in `excursions`."""
    touched_count: int
    """The number of entries in use in `touched_groups`."""
    biased_group: int = -1
    """The group whose hazards are raised on this biased path. It is −1 in the main run."""
    ran_short: int
    """Whether a withdrawal has found no spare since this biased path began."""
    stream: Stream
    """The random stream of importance sampling."""
    now: float
    """The present time."""
    checked_at: float
    """The time of the last check of the run's progress."""
    ends_at: float
    """When the run will end. It is `NEVER` during a stop if the horizon is in operating hours."""
    horizon: float
    """The length of the run, in calendar or operating hours."""
    bins_per_hour: float
    """The number of time bins for each hour of the horizon."""
    downtime_cost: float
    """The cost of an hour in which the whole output is lost."""
    demand: float
    """The output that is wanted, or 0 if outputs are not simulated."""
    downtime: float
    """The total length of the stops that have ended, unweighted."""
    down_since: float
    """When the present stop began."""
    stop_weight: float
    """The statistical weight of the present stop. It is 0 if there is none, or it is not
    counted.
    """
    ordered_at: float
    """When the job that ends in the present event was opened."""
    spare_at: float
    """When that job's spares came, or 0 if no job ends in the present event."""
    shortfall: float
    """The share of the demand that is not being met."""
    shortfall_since: float
    """The time up to which lost output has been counted."""
    main_weight: float
    """The weight of whatever only the main run counts: 1 there, and 0 on a biased path."""
    likelihood_ratio: float
    """The weight of a biased path: its true probability over that with which it was sampled."""
    relative_repair_time: float
    """The random repair time drawn in the present event, over a very long one; otherwise 1."""


class ItemStatistics(Record):
    """What is charged to the item of the same number, summed over runs."""

    failures: float
    """The failures of the object that it began."""
    downtime: float
    """The hours of the stops that it began."""
    cost: float
    """The cost of its work and spares, and of the downtime or lost output that it caused."""
    replacements: float
    """The units of it that were replaced."""
    own_failures: float
    """Its own failures, whether or not they stopped the object."""


class CauseStatistics(Record):
    """What is charged to one cause, such as failures or inspections, summed over runs."""

    count: float
    """The number of occasions."""
    downtime: float
    """The hours for which the object was down."""
    cost: float
    """The cost, with that of the downtime."""


class StockStatistics(Record):
    """The use of one named stock at all its sites, summed over runs."""

    withdrawals: float
    """The spares that were asked for."""
    shortages: float
    """The withdrawals that found no spare at hand."""
    short_runs: float
    """The runs that had a shortage."""
    backorder_hours: float
    """The hours that jobs waited for spares."""


class CrewStatistics(Record):
    """The use of one named crew at all its sites, summed over runs."""

    jobs: float
    """The jobs that called for it."""
    waited: float
    """The jobs that had to queue."""
    waiting_hours: float
    """The hours that jobs spent in the queue."""
    busy_hours: float
    """The hours of work."""


class GroupStatistics(Record):
    """The importance sampling of one biasing group, summed over runs."""

    paths: float
    """The biased paths that were simulated."""
    hits: float
    """The biased paths that met the rare event."""


class KernelStatus(Record):
    """What one call of the kernel reports about itself, and the size of its log."""

    events: int
    """The events of the main runs."""
    biased_events: int
    """The events of the biased paths, and one for each member whenever hazards were raised."""
    log_length: int
    """The number of entries in use in `log`."""
    log_capacity: int
    """The length of `log`."""
    given_up: int
    """Why a run could not reach its horizon, such as `TIME_STANDS_STILL`, or 0 if all could."""
    simulated_failures: float
    """The failures of the object that were counted, whatever their weights."""
    max_weight: float
    """The greatest weight of a stop on a biased path."""
    max_weighted_hours: float
    """The greatest product of weight and length of a stop on a biased path."""


class LogEntry(Record):
    """One entry in the log of a run that is to be shown as a timeline."""

    kind: int
    """What happened, such as `LOG_FAILURE`."""
    node: int
    """The node that it happened to, or −1 for `LOG_STOP`."""
    detail: int
    """The node that is replaced, or −1. For `LOG_STATE` it is the state, and for `LOG_STOP` the
    cause.
    """
    time: float
    """When it happened."""
    hours: float
    """The duration of the work."""
    wait: float
    """The hours until the spares come."""
    cost: float
    """The cost of the work and the spares."""
