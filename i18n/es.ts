<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>WildfireUavPlanner</name>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>There is no file {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Did you mean {path}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Check the name, and put it in quotes if it has spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>{source} is damaged or was cut short.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Copy or download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>{source} holds no shapefile or other vector data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Give the .shp, .gpkg, .geojson or .kml file itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>{source} unpacks to more than {limit:,.0f} MB or {files} files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Unpack it yourself and give the one file that is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>{source} has a password or an unusual compression.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>{path} holds more than {limit:,.0f} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Save it as a GeoPackage, or keep only the features in and around the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>The shapefile lacks its part {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Keep the .shp, .shx, .dbf and .prj files together in one folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Two layers are named: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Name only one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Of the layers in {source}, only “{name}” fits; it was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>The coordinates in {source} were taken to be in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>{source} is damaged, or is not a file of vector data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Check that it opens in QGIS and was copied completely. Saving it as a GeoPackage may help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Could not read {path}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Check that you may read the file, and that the temporary folder has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>{source} has no layer “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Choose one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>{source} has no layer with geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>No layer of {source} has the geometry that is needed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Forests and zones are polygons, and stations are points. Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>{source} has several layers that fit: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Name one of them after the file, like this: {example}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>{source} has more than {features} features or {limit:,.0f} MB of geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Keep only the features in and around the forest, or simplify them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/errors.py" />
      <source>Planning was stopped before a first plan was found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/errors.py" />
      <source>Start it again and let it run until a cost appears.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/fields.py" />
      <source>Give a whole number from {lowest} to {highest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/fields.py" />
      <source>Give a number from {lowest} to {highest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/fields.py" />
      <source>Give true or false.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/fields.py" />
      <source>Give a text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/fields.py" />
      <source>“{label}” cannot be {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>Correct that value in the problem, or build the problem again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>{name} is {value}, but must be a number from {lowest:g} to {highest:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>{name} is {value}, but must be a whole number of at least {lowest}, or null.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>Every node needs a finite x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>covers must hold one list for each of the {count} nodes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>A required station is not one of the sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>{name} refers to node {index}, but the problem has {count} nodes, numbered from 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>Every arc needs a time and an energy that are finite and not negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/problem.py" />
      <source>The arc from node {tail:d} to node {head:d} is listed twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Open the plan with the problem it was made for, or plan again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>This plan was made for another problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The plan claims to cost {claimed:,.2f} but costs {true:,.2f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The plan's lower bound is above its cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The plan leaves cells unwatched: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>A new station is not on an allowed site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>A pinned station is not built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The plan builds more stations than allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The plan uses more drones than allowed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} does not start and end at the depot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} flies where the problem has no arc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} stops twice at once, or where there is no station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>The battery of drone {drone} falls below the reserve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} charges by an amount that its mode does not allow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} has an impossible wait.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/replay.py" />
      <source>Drone {drone} takes longer than the patrol limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Could not write {path}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Free some space or choose a folder that you may write to. Earlier files are unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Check the name, and that the file was copied completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Check that it is the right file, or split the forest and plan each part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>{path} is not valid JSON: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Correct the file at that place, or check that it was copied completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>{source} has the format {found}, not {expected}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>{source} has the format {found}, which is newer than this program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Update Wildfire UAV Planner to open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>Correct the file, or write it again with the planner.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>{source} lacks the key {key}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/model/storage.py" />
      <source>{source} holds a value of the wrong kind: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/code_pages.py" />
      <source>{source} does not state its text encoding and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>“{text}” is not a longitude and a latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>“{text}” can be read as more than one place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>Write it like -108.4935, 37.2575 or 37°15.45'N 108°29.61'W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>In “{text}”, longitude and latitude seem to be swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>Give the longitude first: {place}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>“{text}” is not a longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>“{text}” is not a latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>Write it like -108.4935 or 108°29.61'W.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>The longitude {value:.10g} is not between -180 and 180.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>The latitude {value:.10g} is not between -90 and 90.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>Give degrees (WGS 84), not metres or feet, and check that the two are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>The letter O means west in French and Spanish, but east in German.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/coordinates.py" />
      <source>Write W or a minus sign for west, and E for east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>{path} gives “{name}” twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>Delete one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>{path} is not valid JSON at line {line:d}: “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>Check that line and the one above. Use straight double quotes, a decimal point, no comments, and a comma after every entry but the last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>{name} does not hold names with their values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>Write them between curly brackets, as the planner's own settings.json does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>There is no setting called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>Did you mean “{nearest}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>{source} is an old, protected or OpenDocument workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Save it as xlsx without a password, or as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Row {row} of {source} opens a quotation mark and does not close it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Remove the mark, or save the file again from a spreadsheet program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>{source} unpacks to more than {limit:,.0f} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Copy the sheet with the places into a workbook of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>{source} has more than {limit} rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Keep only the places in and around the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>{source} is damaged, or is not a spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheet_cells.py" />
      <source>Check that it was copied completely, or save it again as xlsx or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Row {row} of {source} has more values than the header has columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Where commas also mark decimals, separate the columns with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>{source} has no places below its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Add one row for each place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Rows of {source} without coordinates were skipped: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>The coordinates in {source} are not degrees, and their system is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Give longitudes and latitudes, or name the system (--crs on the command line).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>{source} has no sheet “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Give the file's name alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>{source} has no header row that names a longitude and a latitude column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Put a row such as “name, longitude, latitude” above the places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>{source} has several sheets with places: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Keep one of them, or name it on the command line: {example}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Only the sheet “{name}” of {source} has places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Several columns of {source} hold the same coordinate: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>The heading “{name}” in {source} leaves the sign unclear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Take the hemisphere out of the heading, and write west and south with a minus sign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Row {row} of {source}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>One of the two coordinates is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Fill it in, or delete the row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>“{text}” is not clearly a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Write it without thousands separators, like 722345.6.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>“{text}” is not a geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/spreadsheets.py" />
      <source>Write it like POINT (-108.49 37.25).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Existing station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>New station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Fast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Fast and slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Battery swap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/styles.py" />
      <source>Drone {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Drone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Area (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>H3 cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>First seen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Longest time unseen (h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Sorties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Sortie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Take-off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Landing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Distance (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Duration (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Battery at take-off (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Battery at landing (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Charging afterwards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Charging time (min)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Depot and stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Stops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Charging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Cause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Blind spots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Replay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Activity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Battery (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>Gurobi is chosen as the MILP solver, but its Python package gurobipy is not installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>Set the MILP solver to auto or highs, or install gurobipy and a Gurobi licence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>Gurobi has no valid licence. It says: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>Set the MILP solver to auto or highs, or install a Gurobi licence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>The Gurobi licence is too small for this model of {variables} variables and {constraints} constraints. The licence that comes with gurobipy takes {limit} of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/milp/gurobi.py" />
      <source>Set the MILP solver to auto or highs, or install a full Gurobi licence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>hybrid suits every forest. milp proves small plans optimal. The others are the published methods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>MILP solver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>auto takes Gurobi where a full licence is installed, and HiGHS otherwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Search time (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>How long to look for cheaper plans. Automatic takes a time that suits the size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Iterations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Search for this many rounds instead of a time. The same seed and threads then give the same plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Another seed makes the search take other turns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Threads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>How many processor cores the search may use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>All cores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Plans kept by the thesis's genetic algorithm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Offspring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>New plans in each generation of the thesis's genetic algorithm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Crossover probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>How often the thesis's genetic algorithm mixes two parents.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Generations without improvement after which a stage of the thesis's genetic algorithm ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Generations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>The most generations that the thesis's genetic algorithm runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Both a time limit and a number of iterations are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/options.py" />
      <source>Give one of them: iterations make a run repeatable, a time limit makes it punctual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/run.py" />
      <source>Searching for a first plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/run.py" />
      <source>The search found no valid plan in the time given. One may still exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/run.py" />
      <source>Allow more time, or relax the limits on drones, stations or patrol hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../metadata.txt" />
      <source>Plan the cheapest drone patrol that watches a whole forest for fire</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../metadata.txt" />
      <source>Give a forest boundary and a depot. The planner finds how many drones are needed, their routes and where to build charging stations, and exports the flights as missions.
It needs the Python packages numpy, scipy, h3, shapely, pyproj, numba, pymoo, highspy and openpyxl, and offers to install the missing ones into a folder of its own. Gurobi is used where it is installed and licensed.
The Spanish, French and Chinese texts were translated by a language model.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
