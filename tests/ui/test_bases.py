from dataclasses import replace

from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from support.events import wait_until

from hypercube_ems.ui.widgets.chart_view import ChartView


def test_a_point_of_the_front_becomes_the_scenario(rig):
    page = rig.page("optimise")
    page.choice.choose("basesfront")
    page.form.set_values({"MODEL": 0, "BY_TYPE": False, "SECONDS": 60})
    rig.session.edit("", lambda today: replace(today, units=today.units[:2]))
    page.run.click()
    rig.settle()
    view = page.findChild(ChartView)
    wait_until(lambda: len(view.points))
    for point, bases in ((0, 1), (1, 2)):
        at = QPoint(*map(round, view.points[point]))
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=at)
        assert len({unit.site for unit in rig.session.scenario.units}) == bases
