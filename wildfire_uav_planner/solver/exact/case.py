"""A share of all plans, which the exact search bounds as one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..bounds.ledger import Floors, Ledger, capped
from ..bounds.network import Network
from ..milp.model import Columns


@dataclass(frozen=True)
class Case:
    """The plans of at least `sorties` sorties whose chosen sites are `fewest_sites` to `most_sites` of `sites`."""

    sites: tuple[int, ...]
    fewest_sites: int
    most_sites: int
    sorties: int = 1


class CaseModel(Ledger):
    """The ledger of a case, tied to how often each arc is `flown` and to which of its sites are `built`."""

    def __init__(self, network: Network, floors: Floors, cuts: sparse.csr_matrix, case: Case) -> None:
        super().__init__(network, floors, case.fewest_sites, case.most_sites)
        problem, model = network.problem, self.model
        self.case = case
        self.chargers = np.union1d(network.chargers, case.sites).astype(np.int64)
        self.pads = np.union1d(self.chargers, [problem.depot])
        self.arc_times, self.arc_energies = (
            capped(problem.arc_s / self.second_unit),
            capped(problem.arc_wh / self.wh_unit),
        )
        self.flown = model.add_variables(
            len(problem.arc_s), upper=np.where(problem.arc_wh <= network.range_wh, np.inf, 0), integer=True
        )
        self.built = model.add_binaries(len(case.sites))
        model.add_constraint((self.built, 1), (self.sites, -1), lower=0, upper=0)
        model.add_constraint((self.flown, self.arc_times), (self.flight, -1), upper=0)
        model.add_constraint((self.flown, self.arc_energies), (self.energy, -1), upper=0)
        model.add_constraint(([self.drones, self.stops], 1), lower=case.sorties)
        self.add_cuts(network.sightings)
        self.add_cuts(cuts)

    def add_cuts(self, cuts: sparse.csr_matrix) -> None:
        rows, arcs = cuts.nonzero()
        self.model.add_constraints(cuts.shape[0], [(rows, self.flown[arcs], 1)], lower=1)

    def tie(self, total: int, columns: Columns) -> None:
        self.model.add_constraint((columns, 1), (total, -1), lower=0, upper=0)
