"""The Processing provider, and the list of its algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .checks.buildname import BuildName
from .checks.checkbasedata import CheckBaseData
from .checks.checknames import CheckNames
from .checks.checksources import CheckSources
from .checks.measure import Measure
from .checks.progression import Progression
from .checks.repair import Repair
from .checks.selfcheck import SelfCheck
from .checks.validate import Validate
from .data.addbasedata import AddBaseData
from .data.completeline import CompleteLine
from .data.editperimeter import EditPerimeter
from .data.getbasedata import GetBaseData
from .data.importdata import ImportData
from .data.markedge import MarkEdge
from .data.setperimeter import SetPerimeter
from .data.undo import Undo
from .data.updateperimeter import UpdatePerimeter
from .handover.archive import Archive
from .handover.checktransition import CheckTransition
from .handover.restorearchive import RestoreArchive
from .handover.restorebackup import RestoreBackup
from .handover.share import Share
from .handover.transition import Transition
from .handover.verifyarchive import VerifyArchive
from .incident.closeshift import CloseShift
from .incident.convertincident import ConvertIncident
from .incident.createincident import CreateIncident
from .incident.createsample import CreateSample
from .incident.editincident import EditIncident
from .incident.startfromrecord import StartFromRecord
from .log.addlogentry import AddLogEntry
from .log.generalmessage import GeneralMessage
from .log.printunitlog import PrintUnitLog
from .maps.arrangemap import ArrangeMap
from .maps.makemaps import MakeMaps
from .maps.previewmap import PreviewMap
from .maps.stylelayer import StyleLayer
from .records.currentincidents import CurrentIncidents
from .records.exportfirereport import ExportFireReport
from .records.fetchincidents import FetchIncidents
from .records.fillfirereport import FillFireReport
from .records.validaterecords import ValidateRecords
from .team.approve import Approve
from .team.fieldpackage import FieldPackage
from .team.joinincident import JoinIncident
from .team.settleconflicts import SettleConflicts
from .team.sync import Sync

ALGORITHMS = (
    CreateIncident,
    CreateSample,
    StartFromRecord,
    EditIncident,
    ConvertIncident,
    CloseShift,
    ImportData,
    GetBaseData,
    AddBaseData,
    UpdatePerimeter,
    SetPerimeter,
    EditPerimeter,
    MarkEdge,
    CompleteLine,
    Undo,
    Validate,
    Repair,
    Measure,
    Progression,
    CheckBaseData,
    CheckSources,
    BuildName,
    CheckNames,
    SelfCheck,
    MakeMaps,
    PreviewMap,
    ArrangeMap,
    StyleLayer,
    Share,
    Archive,
    VerifyArchive,
    RestoreArchive,
    RestoreBackup,
    Transition,
    CheckTransition,
    Sync,
    JoinIncident,
    SettleConflicts,
    FieldPackage,
    Approve,
    ValidateRecords,
    CurrentIncidents,
    FetchIncidents,
    FillFireReport,
    ExportFireReport,
    AddLogEntry,
    PrintUnitLog,
    GeneralMessage,
)


class FirelineProvider(QgsProcessingProvider):
    """Puts Fireline's algorithms in the Processing toolbox."""

    def id(self) -> str:
        return "fireline"

    def name(self) -> str:
        return "Fireline"

    def icon(self) -> QIcon:
        return QIcon(str(Path(__file__).parents[1] / "gui" / "icon.svg"))

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
