import resource

from mdc.basics.call_stack import with_room_for_calls


def test_calls_at_any_depth_ask_the_system_for_no_memory():
    def leaf():
        pass

    def descend(depth):
        for _ in range(1000):
            leaf()
        if depth:
            descend(depth - 1)

    @with_room_for_calls
    def main():
        descend(500)

    before = resource.getrusage(resource.RUSAGE_SELF).ru_minflt
    main()
    # One frame at the end of a block would cause a page fault in each of its 1,000 calls.
    assert resource.getrusage(resource.RUSAGE_SELF).ru_minflt - before < 500
