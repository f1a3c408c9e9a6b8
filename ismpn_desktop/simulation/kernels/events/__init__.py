"""The event kernel: a discrete-event simulation of everything that the queue-free kernel cannot do.

Start at `loop`, with `records` beside it. Every function is given the kernel's `state`, which holds
all the arrays (see the module `state`), and `n` is always the number of a node.

**Items and nodes.** An *item* holds the inputs of one row of the structure, and a *node* is one
physical copy of an item. Nodes are in depth-first order, so everything inside node `n` has a number
from `n` up to `state.nodes[n].end`. Node 0 is the whole object.

**The event loop** (`loop`). Everything that can happen has a *clock*, which holds the time at which
it is due. The loop takes the earliest clock and calls its handler: `failures` for a failure, `jobs`
for the end of a job's stage, and `maintenance` for planned work. It then lets standby assemblies
switch and recomputes outputs (`output`), and `statistics` counts any stop that began or ended.

**Time domains** (`clocks`). A part ages only while it is in use. Clocks that stop and slow down
together share a *time domain*, which has its own time. Domains nest, so stopping an assembly takes
one operation however many parts it holds.

**Views and margins** (`logic`). Whether a node works is kept in three *views*: as the operators
know it, as it really is, and as it will be when the work in hand is done. In each view a node has a
*margin*, the number of working children that it can spare. A change passes up the tree only for as
long as it changes the sign of a margin. Networks keep a maximum flow instead (`networks`).

**Jobs** (`jobs`, `spares`, `crews`). A *job* replaces or repairs a node, or the members of a
service. It takes them out of use, waits for spares and then for a crew, and puts them back. A
planned job does its waiting first, and takes them out only when the work begins (`maintenance`).

**Rare failures** (`importance_sampling`). When a redundant group loses its reserve, the state is
copied, and the copy is simulated with raised hazards and weighted by its likelihood ratio.

**Speed.** The state is passed as one pointer (`pointers`), the two commonest events have a fast
path (`plain_parts`), ordered sets spare searches (`bit_sets`), and a large object's records are
fetched from memory before they are needed (`prefetch`).
"""
