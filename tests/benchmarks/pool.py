"""Batches in processes of their own, so that a run outlives a hang or a crash."""

import multiprocessing

PATIENCE = 600  # seconds for a batch, the first of which may compile; longer is a hang, or the worker has died


def in_workers(function, batches, workers):
    """Yields each batch of arguments with its result, in order. The result of one that never returns is None."""
    with multiprocessing.get_context("spawn").Pool(min(workers, len(batches))) as pool:
        for batch, pending in [(batch, pool.apply_async(function, batch)) for batch in batches]:
            try:
                yield batch, pending.get(PATIENCE)
            except multiprocessing.TimeoutError:
                yield batch, None
