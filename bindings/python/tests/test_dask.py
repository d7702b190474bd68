import os

from distributed import Client, LocalCluster

from primdecz import Decomposition, Ideal


def test_characteristics_spread_over_a_cluster(pytestconfig, tmp_path):
    ideal = Ideal.read((pytestconfig.rootpath / "examples/paper/example-1.txt").read_text())
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
        local_directory=str(tmp_path),
    )
    with cluster, Client(cluster) as client:
        assert os.getpid() not in client.run(os.getpid).values()
        parts = client.gather(client.map(ideal.components_above, ideal.characteristics()))
    assert [part.above for part in parts] == [2, 3, 5, 13, 17, 181]
    assert Decomposition.merge(parts).format("json") == ideal.primary_decomposition().format("json")
