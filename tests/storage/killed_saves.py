"""A program that kills processes while they save, and prints what each one left on disk.

On POSIX they are forked from this process, with its imports done. Elsewhere each starts from
nothing.
"""

import gc
import json
import multiprocessing
import os
import random
import sys
import time
from pathlib import Path

from ismpn_desktop.storage.project_file import encode, read_project, write_image, write_project
from tests.objects import large_project, table_1

PROJECTS = (table_1(), large_project(2))


def keep_saving(path, started):
    """Save the two projects in turn until the process is killed."""
    started.send(True)
    while True:
        for project in PROJECTS[::-1]:
            write_project(project, path)


def keep_writing(path, started, images):
    """Write the projects' bytes in turn until killed.

    This is the only part of a save that touches the disk.
    """
    started.send(True)
    while True:
        for image in images[::-1]:
            write_image(image, path)


def listed_size(path):
    """Return a file's size from its folder's listing.

    `stat` opens the file, and Windows cannot replace an open one.
    """
    with os.scandir(path.parent) as entries:
        return next((entry.stat().st_size for entry in entries if entry.name == path.name), 0)


def main(path, kills, aim):
    """Print, for each kill, whether the process was still saving, which project the file holds, and
    whether a temporary file was left.

    `aim` is "whole_saves" to spread all the kills over whole saves, or "half_at_the_write".
    """
    context = multiprocessing.get_context("spawn" if sys.platform == "win32" else "fork")
    images = [encode(project, path) for project in PROJECTS]
    rng, outcomes, known = random.Random(1), [], {}
    start = time.perf_counter()
    for project in PROJECTS:
        write_project(project, path)
    span = 1.5 * (time.perf_counter() - start)
    gc.freeze()  # Or each child would copy this whole process while collecting.
    for kill in range(kills):
        path.write_bytes(images[0])
        before = set(path.parent.iterdir())
        receiver, started = context.Pipe(duplex=False)
        whole_save = aim == "whole_saves" or kill % 2
        work, arguments = (keep_saving, ()) if whole_save else (keep_writing, (images,))
        process = context.Process(target=work, args=(path, started, *arguments))
        process.start()
        receiver.recv()
        if kill % 10 == 1:  # Some come after a whole save, however slow the machine has become.
            while process.is_alive() and listed_size(path) == len(images[0]):
                time.sleep(0.001)
        elif whole_save:
            time.sleep(rng.uniform(0, span))
        else:  # Most of a save is spent in memory, so aim half of the kills at the writing.
            while process.is_alive() and set(path.parent.iterdir()) <= before:
                time.sleep(0.0001)
            time.sleep(rng.uniform(0, 0.001) * rng.randrange(2))
        was_saving = process.is_alive()
        process.kill()
        process.join()
        left = bool(set(path.parent.iterdir()) - before)
        if (image := path.read_bytes()) not in known:
            known[image] = PROJECTS.index(read_project(path))
        outcomes.append([was_saving, known[image], left])
    write_project(PROJECTS[0], path)
    print(json.dumps(outcomes))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
