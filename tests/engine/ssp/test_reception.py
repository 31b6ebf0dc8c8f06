"""Which telegram replaces which, where no list in the other tests tells the cases apart."""

from lp_calc.engine.ssp.overlap import Reception, replaced_at


def balise(at):
    return Reception(None, "", at, ((at, 100),), False, True, sure_after=at, takes_over=at)


def test_telegram_that_a_train_may_miss_replaces_nothing():
    assert balise(200).replaces(balise(100))
    assert not balise(200)._replace(sure_after=None).replaces(balise(100))


def test_telegram_ends_at_the_first_one_that_replaces_it():
    first, second, third = map(balise, (100, 200, 300))
    assert replaced_at([first, second, third]) == {first: 200, second: 300}
