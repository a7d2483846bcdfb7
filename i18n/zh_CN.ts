<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>WildfireUavPlanner</name>
    <message>
      <location filename="../wildfire_uav_planner/api.py" />
      <source>“{name}” cannot be {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/api.py" />
      <source>Choose one of: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/arguments.py" />
      <source>The command is not complete or not right: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/arguments.py" />
      <source>Run “{command} --help” to see what it takes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/arguments.py" />
      <source>“{command}” does not take “{word}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/arguments.py" />
      <source>Did you mean “{nearest}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/arguments.py" />
      <source>Put names and values that have spaces in quotes, or see --help.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/console.py" />
      <source>Note: {notice}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/console.py" />
      <source>Stopping. Press Ctrl-C again to leave without a result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/console.py" />
      <source>{stage} (best cost so far: {cost:,.0f})</source>
      <translation type="unfinished" />
    </message>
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
      <source>{source} holds a shape with an unknown type or a bad coordinate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/datasets.py" />
      <source>Correct the file, or export it again from the program that made it.</source>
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
      <location filename="../wildfire_uav_planner/cli/list_commands.py" />
      <source>Preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/list_commands.py" />
      <source>“{command}” shows every figure of one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/list_commands.py" />
      <source>The preset is saved. Use it with --drone {key}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/main.py" />
      <source>Interrupted. Earlier files are unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/main.py" />
      <source>The memory ran out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/main.py" />
      <source>Use a coarser grid, or split the forest and plan each part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/main.py" />
      <source>The planner failed through a fault of its own: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/main.py" />
      <source>Please report it, with the details in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>Before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>Now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>The result is in {path}; start with report.html.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>The study was stopped early; values that it had not reached are missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>Each plan has a folder in {path}, and its report.html has the chart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>{path} is a result folder, which has one forest and no layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>Leave --layer out, or give the forest's file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>An interrupted run left a plan here that costs {cost:,.0f}. It stays until a plan as good replaces it. To open it: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/plan_commands.py" />
      <source>“{name}” cannot be varied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>{source} holds several rasters: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>Give one of these names in place of the file's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>{source} is a picture, not an elevation model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>Choose a raster with one band that holds the height of the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>{source} holds {count} rasters, not one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>Unpack it. Join several tiles with the QGIS tool “Build virtual raster”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>The elevation model {path} is damaged, or is not a raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/raster.py" />
      <source>Check that it opens in QGIS, and that it was copied completely.</source>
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
      <source>{source} has no layer with geometry, or is damaged.</source>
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
      <source>{source} has more than {limit} features.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/readers.py" />
      <source>Keep only the features in and around the forest, or dissolve them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>The depot is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Give it as --depot LON,LAT, such as --depot -108.49,37.25</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Two flags say different things about “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Delete one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Nothing is pinned, forbidden or built at “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Give the name or the coordinates that the result's report lists.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/request.py" />
      <source>Give LON,LAT or one of these names: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>These settings change the plan, not only its missions: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>Plan again with them: give the result folder to “plan” in place of the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>Missions are in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>The report is {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>No interrupted run has left a plan in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>Give the --out folder of that run. A run that is still going, or had no plan yet, leaves none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>{path} holds a result that is newer than the interrupted run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>Give --out with another folder, to keep both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>{path} is not the name of an HTML file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/result_commands.py" />
      <source>Give a name that ends in .html.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>{path} is a what-if study, with one result for each value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>The result is kept in {path} instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>Smaller parts: {count}, together {area}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>No plan can watch the parts of the forest listed above, {area} in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>Stations to build (longitude, latitude):</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/results.py" />
      <source>Difference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>Going on from the plan of an interrupted run, which costs {cost:,.0f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>{path} is a folder, or the problem itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>Give the name of the plan file to write, such as plan.json.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>The method {method} searched for {seconds:,.1f} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>The MILP solver was {solver}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/solve_command.py" />
      <source>The search was stopped early; this is the best plan that it had found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>The wind “{text}” has more than two numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>Write decimals with a point: --wind 5.5,270</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>“{label}” is given two different values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>“{text}” gives no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>Write NAME=VALUE, without spaces.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>{flag}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/cli/values.py" />
      <source>There is no mission format “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/build.py" />
      <source>This plan was made with an elevation model, which is not loaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/build.py" />
      <source>Plan again with the elevation model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/corridor.py" />
      <source>The elevation model has no data under a part of this plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/corridor.py" />
      <source>Use the elevation model that the plan was made with, or plan again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/corridor.py" />
      <source>Near longitude {lon:.5f} and latitude {lat:.5f} the ground is too steep to follow within {tolerance} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/corridor.py" />
      <source>Widen the height tolerance, and plan again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/course.py" />
      <source>A sortie needs more time or battery over the real ground than the plan gives it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/course.py" />
      <source>Plan again with the present drone, wind and elevation model, or widen the height tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>The format dji needs DJI's ids of the aircraft, and {drone} has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>Choose another format or a DJI preset, or enter the drone's DJI aircraft id and camera id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>Without an elevation model, missions in the format {format} could hit a hill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>Plan with an elevation model (--dem). Only if the ground is flat, tick “Assume flat ground” (--assume-flat).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>This plan needs no drone, so there is no mission to export.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>Plan without the areas that are already watched to get missions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>The missions assume flat ground: they keep {height} m above the start pad, whatever hills lie ahead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>The figures of {drone} describe no real aircraft. Do not fly these missions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>{drone} cannot load the format {format}. The files were written, but their times and battery hold only for an aircraft with the same figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>A geofence has {corners} corners, more than some autopilots store. Check that it uploads completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/export.py" />
      <source>The geofence is empty, because the plan has no no-fly zone near the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>QGroundControl plan for PX4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>QGroundControl plan for ArduPilot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>Mission Planner waypoints</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>DJI Pilot 2, FlightHub 2 and docks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>Litchi CSV</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>KML, for viewing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/catalogue.py" />
      <source>GPX, for viewing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>The format {format} holds {limit} mission items, but sortie {sortie} needs {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>Choose another format, or plan again with a wider height tolerance or with a larger battery reserve, which shortens the sorties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>The format {format} allows speeds from {lowest} to {highest} m/s, but the plan needs {speed:.2f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>Choose another format, or plan again with a cruise speed in that range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>The format {format} allows heights from {lowest} to {highest} m above the start pad, but the plan needs {height:,.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>Choose another format, or plan again with pads nearer to the level of the flights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>The format {format} allows flights of {limit:,.0f} km, but sortie {sortie} is {length:,.1f} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/mission.py" />
      <source>Choose another format, or plan again with a larger battery reserve, which shortens sorties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/viewing.py" />
      <source>Drone {drone}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/viewing.py" />
      <source>Pads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/viewing.py" />
      <source>Patrol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/formats/viewing.py" />
      <source>Takes off from {start} at {takeoff} and lands at {end} at {landing}, after {distance:,.1f} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>This patrol does not watch {area:,.2f} km² of the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>A height of {height} m with a tolerance of {tolerance} m can pass the legal ceiling of {ceiling} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>The flights may come within {clearance} m of the ground. Check that no tree is as tall as that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>The patrol limit of {hours} h is longer than a day, so the forest may not be watched daily.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>The patrol takes {hours:,.1f} h. The time that a cell goes unseen assumes that the next patrol starts as soon as this one ends, with full batteries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>On its wing the drone leaves the track by up to {swing} m in a sharp turn. Ground and coverage were checked along the track only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>A turn can carry the drone into a no-fly zone. Plan again with a margin of at least {swing} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/notices.py" />
      <source>Without the wind's direction, every leg is timed against a headwind, so the drone will land early. Keep to the take-off times all the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Pilot's notes: {format}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Loading, and what to set by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Before every take-off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Patrol {identifier} runs from {start} to {end}. Aircraft: {drone}. Drones: {drones}. Sorties: {sorties}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The flights keep {height} m, give or take {tolerance} m, above the elevation model. It may not show trees, masts or cables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The battery figures are for still air. In a wind, plan again with its speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The battery figures hold for a wind of {wind} m/s from any side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The battery figures hold only for a wind of {wind} m/s from {direction}°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>This program's files were checked with independent readers and by replay, not in flight. Look each mission over in your software, and fly the first one within sight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Take off from the sortie's own start pad. All its heights count from there, so from any other place the whole flight is too high or too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Check that the battery holds at least the charge given for the sortie.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The take-off times keep the drones {separation} m apart and the stations free. If one drone is late, hold the others by the same time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>A failsafe return flies straight to the start pad, not to the end pad. Set the return height given for the sortie, which clears the ground but can pass the legal ceiling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>A failsafe return can cross a no-fly zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>This file is for viewing and sharing. No drone can fly it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>In Litchi's Mission Hub, choose Missions, Import, and save each file as a mission of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The file cannot hold these settings: set Finish Action to Land, Path Mode to Curved Turns, Heading Mode to Auto, and the cruising and maximum speeds to {speed} m/s. Straight Lines stops at every waypoint, which the battery does not allow for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>In DJI Pilot 2 or FlightHub 2, import each file as a route. DJI Fly cannot load it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Where a task asks for a return height and a lost-link action, give it those of the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Run each sortie between two pads as a multi-dock task, with its end pad as the landing dock. Run in any other way it flies back to its start pad, and the battery will not last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>A sortie between two pads lands where its route ends, by satellite position, which is too coarse for a dock. For docks, export again with the setting “DJI missions are multi-dock tasks” (dji_multi_dock).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>In Mission Planner's Plan view, choose Load File and then Write, for one sortie at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>In QGroundControl's Plan view, choose File, Open and then Upload, for one sortie at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the autopilot's limits for missions to at least {speed} m/s forward, {climb} m/s up and {descent} m/s down. With lower limits a sortie takes longer and uses more battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Let the autopilot set its home when it is armed on the start pad.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The transitions to and from the wing need clear air for some hundred metres around each pad. Check the approach, and make the autopilot climb and descend evenly between waypoints.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>The plans hold the no-fly zones as a geofence. Switch the autopilot's fence on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the aircraft's maximum altitude to at least {height} m, and switch its distance limit off. Held below that altitude, it cannot follow rising ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the aircraft to continue its mission when the radio link is lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the aircraft to return when the radio link is lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the aircraft to land when the radio link is lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Set the aircraft to hold its position when the radio link is lost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Drone {drone} takes off from {pad} at {time} with at least {battery} % battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>After {distance:,.1f} km it lands at {pad} at {time} with {battery} % battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Swap in a full battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Charge fast to {battery} %, which takes {minutes} min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Charge slowly to {battery} %, which takes {minutes} min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>Return height: {height:,.0f} m above the start pad.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>After {time} the battery may not last for a return to the start pad. Fly on to the end pad, and see that no low-battery return turns the drone back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/pilot_notes.py" />
      <source>After {time} the battery may not last for a return at that height. Keep to the track.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Start time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>The local time at which the patrol starts, such as 09:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Drones per station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>How many drones a station holds at a time. The depot has room for all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Separation (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>The least horizontal distance between two drones in the air.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Assume flat ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Export flyable missions without an elevation model. Over hills they fly into the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>No-fly zones as a geofence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Put the no-fly zones near each sortie into its QGroundControl plan, for the autopilot to enforce.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>When the radio link is lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>continue keeps to the planned track. return flies straight to the start pad, whatever lies between.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>DJI missions are multi-dock tasks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>End DJI sorties between two pads with a return to the landing dock that the task names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>The start time cannot be “{value}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/settings.py" />
      <source>Give hours and minutes on the 24-hour clock, such as 09:30.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/timetable.py" />
      <source>No timetable was found that keeps the drones apart within the patrol limit. The best one is {minutes} min too long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/flights/timetable.py" />
      <source>Raise the patrol limit, let a station hold more drones, or reduce the separation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/airways.py" />
      <source>The land between the forest's parts and pads would need more than {limit} cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/airways.py" />
      <source>Lower the grid resolution, or leave out the farthest parts and pads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>Building the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>More stations are pinned ({pinned}) than may be built ({most}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>Raise “Most new stations” to {pinned}, unpin some, or mark them as built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>The elevation model has no data anywhere in the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>Choose the elevation model of this place, and check its coordinate system (CRS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>The elevation model has no data for about {area:,.2f} km² of the forest. No drone flies there, and what it sees there is judged by the nearest known ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>Each place is taken to see its ring of six cells, which needs a detection range of {range:,.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>Where forest is hard to see, the grid has smaller cells: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>The whole forest is already watched, so no drone is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/build.py" />
      <source>No drone can fly to these and back: {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/coverage.py" />
      <source>The grid is too fine for this range: it holds more than {limit} views of a cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/coverage.py" />
      <source>Lower the grid resolution or the detection range, or plan the forest in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>The layer “{layer}” seems to have its two coordinates swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>Longitude or easting must come first. In QGIS, the tool “Swap X and Y coordinates” mends this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>Set the layer's coordinate system in QGIS, restore the shapefile's .prj file, or give --crs on the command line, such as --crs EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>The layer “{layer}” has no coordinate system (CRS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>The coordinate system (CRS) of the layer “{layer}” is unknown, or is not a map of the earth: {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>The coordinates of the layer “{layer}”, such as x = {x:.2f} and y = {y:.2f}, do not fit its coordinate system (CRS), {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/crs.py" />
      <source>Set the coordinate system that the data was made in: in QGIS, or with --crs on the command line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Drone name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>How reports and pilot's notes call it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Airframe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>A multirotor slows down over steep ground. A vtol cruises on a wing and must fly around it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Autopilot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Decides which mission formats the aircraft can load.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Take-off mass (kg)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>With battery and camera. It sets the energy that a climb takes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Battery (Wh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The energy of all batteries on board, when full.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Battery reserve (share)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The share of the battery that is never used: 0.2 keeps 20 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Cruise speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The speed of the longest flight, at which the patrol is flown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Top airspeed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Against a strong wind, this limits the speed over the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Cruise power (W)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>60 × battery (Wh) ÷ minutes of flight. Measure the minutes, or take 85 % of the maker's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Hover power (W)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>60 × battery (Wh) ÷ minutes of hover. Measure the minutes, or take 85 % of the maker's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Rate of climb (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The fastest climb that a mission may ask for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Rate of descent (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The fastest descent that a mission may ask for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Time lost at a turn (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>For braking and speeding up again. It is allowed for at every cell that the drone passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Wind limit (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The strongest wind in which the aircraft may take off, fly and land.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Take-off and landing time (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Both together, for a flight 100 m above the pad. A higher flight adds its climb and descent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Take-off and landing energy (Wh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Fast charging (W)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The mean power into the battery, not what the station draws from the mains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Fast charging ends at (share)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Only slow charging fills the battery beyond this share.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Slow charging (W)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The mean power into the battery when it is filled completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Battery swap time (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>With a time here, every stop swaps in a full battery and the charging figures are not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Charges instead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Price of a drone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Paid once for each drone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Price of a new station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Paid once for each, with its installation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Price of a patrol hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>For each hour that one drone flies or charges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>DJI aircraft id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>droneEnumValue in a route that DJI Pilot 2 saved for this aircraft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>DJI aircraft variant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>droneSubEnumValue in the same route.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>DJI camera id</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>payloadEnumValue in the same route.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Works with Litchi</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Whether the Litchi app can fly this aircraft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Fixed time of a hop (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Only to reproduce the thesis: every hop takes this long, whatever its length, slope and wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>By distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Fixed energy of a hop (Wh)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Only to reproduce the thesis: every hop uses this much, whatever its length, slope and wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>“{lower}” is {low}, which is more than “{higher}” at {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Only one of “{time}” and “{energy}” is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Give both, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>The battery holds {usable:,.1f} Wh above its reserve, too little to take off, fly and land.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>No drone of {mass} kg carries a battery of {battery} Wh.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Give the battery in Wh (mAh × volts ÷ 1,000), and the take-off mass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/drone.py" />
      <source>Check the drone's figures and their units, or choose a preset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Height above ground (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Flights follow the ground at this height. Elevation models seldom include the trees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Height tolerance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>How far the height above ground may stray along a leg. A wider tolerance needs fewer waypoints.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Legal ceiling (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>The greatest height above ground that you may fly at. You are warned if a flight could pass it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Wind speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>The wind at flight height that the plan must hold in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Wind from (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>0 is a north wind and 270 a west wind. Without a direction, the plan holds for every direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Any direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Most drones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>The plan uses no more drones than this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>No limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Patrol limit (h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Every drone is back at the depot this long after the start, charging and waiting included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Elevation unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>auto takes the unit that the elevation model declares, and metres where it declares none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Elevation scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Elevation = stored value × scale + offset, in the elevation unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>As declared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Elevation offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>A height of {height} m with a tolerance of {tolerance} m lets the drone touch the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Raise the height above ground, or narrow the height tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Climbing to {height} m and landing again would use the whole battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Lower the height above ground, or check the drone's figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>Plan for a lighter wind, or choose a drone that can fly in this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>A wind of {wind} m/s is above the limit of {limit} m/s for {drone}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/flight_rules.py" />
      <source>At {speed} m/s through the air, {drone} makes no headway against a wind of {wind} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Points and lines in the forest “{layer}” were skipped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>The forest “{layer}” is smaller than a square metre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Check the layer's coordinate system (CRS), and which of its features are selected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>The forest “{layer}” holds lines, but no polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Choose a polygon layer, or turn the boundary into one with the QGIS tool “Polygonize”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>The forest “{layer}” holds no polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Choose the layer with the forest's area, not one of points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>The forest “{layer}” reaches beyond {limit}° of latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Check the layer's coordinate system (CRS), and that longitude and latitude are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>The forest “{layer}” is about {width:,.0f} km across, and the limit is {limit} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/forest.py" />
      <source>Select the features of one forest, or check the layer's coordinate system (CRS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/grid.py" />
      <source>A cell of resolution {resolution} is {width:,.0f} m wide, too wide for a detection range of {range:,.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/grid.py" />
      <source>Leave the grid resolution automatic, or raise it to {needed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/grid.py" />
      <source>The grid would have about {count:,.0f} cells for {area:,.0f} km² of forest, and the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/grid.py" />
      <source>Lower the grid resolution to {resolution}, or plan the forest in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/grid.py" />
      <source>Raise the detection range to {range:,.0f} m, or plan the forest in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/landscape.py" />
      <source>{source} was made for another problem.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/landscape.py" />
      <source>Keep the files of one result together in their folder, or plan again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The place {lon}, {lat} seems to have its longitude and latitude swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The place {lon}, {lat} is not a longitude and a latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Give degrees: first the longitude (-180 to 180), then the latitude (-90 to 90).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The layer “{layer}” is empty: it has no feature with a geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Choose another layer, or clear its filter or selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Features without a geometry in “{layer}” were skipped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Invalid shapes in “{layer}” were repaired: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The layer “{layer}” holds lines or polygons, but depots and stations are points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Choose a point layer, or make one with the QGIS tool “Centroids”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The layer “{layer}” has more than {limit} vertices.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Select only the features near the forest, or simplify the layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>The layer “{layer}” holds a shape that is damaged or of a kind that cannot be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/layers.py" />
      <source>Check that the file was copied completely, or run the QGIS tool “Fix geometries” on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>the depot at {lon:.5f}, {lat:.5f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>the station “{name}” at {lon:.5f}, {lat:.5f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>the pinned station “{name}” at {lon:.5f}, {lat:.5f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>These are too far from the forest to be used: {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>These repeat another station's place and were ignored: {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>No drone may take off in a no-fly zone or within its margin of {margin:,.0f} m: {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>Move or remove each pad named, or change the zone or its margin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>The elevation model has no data at {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>Use an elevation model that covers every pad, or move or remove each pad named.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>{count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>The forest is {distance:,.0f} km from {pad}: longitude and latitude seem to be swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>Give the longitude first: {lon:.5f}, {lat:.5f}. If the pad is right, swap the forest layer's axes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>The forest is {distance:,.0f} km from {pad}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/pads.py" />
      <source>The forest lies at longitude {lon:.2f} and latitude {lat:.2f}. Check the pad's minus signs and the order of its numbers, and the forest's coordinate system (CRS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Detection range (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How far from its track a drone detects a fire. Every point of the forest comes within this range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>One ring of cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Grid resolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>The H3 resolution of the cells: 8 is about 1 km across, and each step up is 2.6 times finer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>The depot charges drones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Whether a drone can charge there in mid-patrol.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Patrols paid for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How many patrols the cost includes. 365 is a daily patrol for one year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Most new stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>The greatest number of stations to build. With 0, only the existing ones are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Greatest distance from a site line (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How far a new station may stand from a line of the sites layer, such as a road.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Steepest ground for a station (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>With an elevation model, no new station is put on steeper ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Distance from a forbidden place (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How far new stations stay from a place that you have forbidden.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Margin around no-fly zones (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How far every flight and every pad stays from a no-fly zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Require a line of sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>With an elevation model, a cell counts as watched only from where the terrain does not hide its smoke.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Smoke height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How high above the ground smoke has risen when it must be seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Range of a lookout (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How far a lookout or camera sees, where its layer has no field range_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Mast height of a lookout (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>How high above the ground a lookout or camera is, where its layer has no field mast_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Skip what cannot be reached</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Plan the rest where a part of the forest cannot be watched. The result states what was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Neither a detection range nor a grid resolution is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/settings.py" />
      <source>Give the detection range: how far from its track a drone detects a fire.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/sites.py" />
      <source>These are built as you asked, although the sites, the excluded areas, the slope or a forbidden place rule their ground out: {pads}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/sites.py" />
      <source>Candidate sites on ground that is excluded, forbidden, too steep, closed to drones or without elevation data were dropped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/sites.py" />
      <source>No ground is left on which a new station may stand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/surroundings.py" />
      <source>No site of “{layer}” is near enough, so no station can be built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/surroundings.py" />
      <source>Nothing in the layer “{layer}” lies near the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>The area is so large that the elevation model was read every {read:,.0f} m, not every {native:,.0f} m. Crags between those points are not seen: plan smaller parts to use all of its detail.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>The elevation model has pixels of {size:,.0f} m. Real ridges can stand well above it, so fly higher or use a finer model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>The elevation model {path} does not say where on earth it lies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>Assign its CRS in QGIS (Raster, Projections, Assign Projection), or use a georeferenced copy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>The forest lies on both edges of the elevation model {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>Reproject the part around the forest to a local CRS, with the QGIS tool Warp.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>The elevation model {path} has no data where the forest is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain.py" />
      <source>Choose one that covers the forest and every pad, and check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>The elevation model drops in a cliff to the value {value:d} on {share:.1%} of the area, without declaring that value as no data. It is treated as no data, and no drone flies there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>The elevation model {path} gives its unit as “{unit}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>Check that it holds elevations, and set “Elevation unit”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>The elevation model {path} declares no unit, and its heights look like feet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>Compare a summit with a map, and set “Elevation unit” (elevation_unit) to feet or metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>The elevation model declares no unit. Its heights were taken as metres, which puts the highest ground at {height:,.0f} m, but they may be feet. Check that on a map before flying, and set “Elevation unit”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>The elevation model {path} reaches {height:,.0f} m, which is higher than any mountain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>Set “Elevation unit” to feet, or set “Elevation scale”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/terrain_values.py" />
      <source>Pixels of the elevation model that are lower or higher than any land are treated as no data: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>too far from any allowed site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>closed airspace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>hidden by the terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>no elevation data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>too steep for this drone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>add stations or allowed sites on the way, choose a drone that flies farther</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>narrow the no-fly zones or their margin, raise the detection range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>fly higher, raise the smoke height, switch the line of sight off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>use an elevation model that covers more ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>widen the height tolerance, choose a multirotor that climbs faster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>{area} km² at longitude {lon:.4f} and latitude {lat:.4f} ({cause})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>{area} km² in smaller parts ({count}: {causes})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>No part of the forest can be watched from this depot: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>Check the place of the depot, or try one of these: {remedies}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>No plan can watch {area} km² of the forest: {parts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>Plan the rest with “Skip what cannot be reached” (--skip-unreachable), or try one of these: {remedies}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/unreachable.py" />
      <source>{area} km² of the forest is left out and is not watched: {causes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>Lines in “{layer}” watch nothing and were skipped: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>Lookouts without a field range_m are assumed to see {range:,.0f} m: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>Lookouts without a field mast_m are assumed to be {mast:,.0f} m high: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>Lookouts where the elevation model has no data were ignored: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>The lookout “{name}” in “{layer}” has {value} in the field {field}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/landscape/watched.py" />
      <source>Give metres as a plain number from {lowest} to {highest}.</source>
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
      <location filename="../wildfire_uav_planner/planning/checkpoint.py" />
      <source>This plan was recovered from a run that did not finish. Planning again may find a cheaper one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/code_pages.py" />
      <source>{source} does not state its text encoding and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>{first} {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>The two plans are priced in different currencies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>The second plan costs the same as the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>The second plan costs {amount} more than the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>The second plan costs {amount} less than the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>It leaves {area} more of the forest unwatched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>It leaves {area} less of the forest unwatched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>Existing stations are not paid for: {first} in the first plan, and {second} in the second.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>The two plans are for different forests.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>{value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/compare.py" />
      <source>{layer}, with other shapes</source>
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
      <source>{path} gives “{name}” twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/edited_json.py" />
      <source>In {source}: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/elevation_link.py" />
      <source>The elevation model {path} of this plan was not found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/elevation_link.py" />
      <source>Copy it into the result's folder, or choose it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/finishing.py" />
      <source>Drones were added so that all can wait for each other within the patrol limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/finishing.py" />
      <source>This plan breaks the patrol limit of {limit:,.2f} h by {minutes} min, because its drones wait for each other. Plan again, and let the search finish, to keep the limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/finishing.py" />
      <source>Measuring what is seen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/finishing.py" />
      <source>The share of the forest that the terrain hides was not measured, because of Stop.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/folder.py" />
      <source>{folder} is not a result folder: it has no {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/folder.py" />
      <source>Choose the folder that a plan was saved to, with all of its files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/folder.py" />
      <source>The files in {folder} belong to different plans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/folder.py" />
      <source>plan.json was replaced, so its flights were worked out anew. Export its missions again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/folder.py" />
      <source>settings.json was edited after this plan was made. The plan keeps the settings it was made with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Forest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Allowed sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Excluded areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>No-fly zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Already watched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>MILP solver that ran</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Anywhere in the forest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Existing stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Pinned stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Forbidden places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>On the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>None: the ground is taken as flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Elevation model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Drone and station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>Yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>No</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>{layer} (features: {count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>{name} ({lon:.5f}; {lat:.5f})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/input_rows.py" />
      <source>({lon:.5f}; {lat:.5f})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/landscape_files.py" />
      <source>{path} does not fit the problem beside it. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/pipeline.py" />
      <source>No safety copy of the plan could be kept during the run. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>There is no drone preset called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Did you mean “{nearest}”? The presets are: {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>A preset of your own cannot be called “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Give it a name that has a letter or a digit, and that no built-in preset has.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>“{name}” is not one of your own presets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Only presets that you have saved can be deleted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Source: {source}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Assumption</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>The source of “{name}” cannot be read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>Give it a “value”, which is the figure that it vouches for, and a “source”, which is a text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/presets.py" />
      <source>A preset can only build on a built-in one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>The search was stopped early. A longer one may find a cheaper plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>Working out the flights and their timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>Planning again, with time for the drones to wait for each other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>The patrols were shortened so that the drones can wait for each other within the patrol limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>The search found no plan whose drones can wait for each other within the patrol limit of {limit:,.2f} h. One may still exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/search.py" />
      <source>Raise the patrol limit: one plan that was found takes {hours:,.2f} h. Or allow more drones per station, or a smaller separation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/settings.py" />
      <source>Currency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/settings.py" />
      <source>The name shown beside prices. Nothing is converted, and the presets' prices are in US dollars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/settings.py" />
      <source>The currency must be one line of at most {limit} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/settings.py" />
      <source>Give a code or a sign, such as EUR or €.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/settings.py" />
      <source>Give a {kind} object.</source>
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
      <source>Rows of {source} that are not places were skipped: {rows}.</source>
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
      <location filename="../wildfire_uav_planner/planning/whatif.py" />
      <source>Trying the plans under the other values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/whatif.py" />
      <source>Did you mean “{nearest}”? These can: {choices}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/whatif.py" />
      <source>The number of values to try is {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/whatif.py" />
      <source>Give from 1 to {most} values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/planning/whatif.py" />
      <source>{label} = {value}: {stage}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/canvas/live.py" />
      <source>Best plan so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/canvas/projection.py" />
      <source>The project has no coordinate reference system, so a click has no place on earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/canvas/projection.py" />
      <source>Give the forest layer its CRS, then choose one under Project ▸ Properties ▸ CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/canvas/projection.py" />
      <source>That point of the map is not on the earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/canvas/projection.py" />
      <source>Check that the project's CRS and the forest layer's CRS are the right ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/dock.py" />
      <source>Loading the planner…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>QGIS cannot open the layer “{layer}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>Right-click it in the Layers panel and repair its data source, or choose another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>The elevation model {path} could not be read: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>Check that it is a raster, and that the file was copied completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>{name} is a picture, or has no band of heights at a fixed pixel size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/elevation.py" />
      <source>Choose an elevation model, such as a GeoTIFF whose values are heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The Python {version} that belongs to this QGIS was not found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Install QGIS again with its standard installer, then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Start OSGeo4W Setup, choose Advanced Install, add python3-pip, then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Install the package python3-pip with your system's software manager, then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>QGIS's Python lacks pip, which fetches packages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>This QGIS comes with {name} {version}, and the planner needs {lowest} or later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Update QGIS, or on Linux the whole system. Replacing that package alone would break QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Another QGIS window is installing the packages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Wait until it is done, then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The packages could not be written to {folder}: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Free some space, close other QGIS windows and check that you may write there. Then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The downloaded packages do not run here: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Try again. If it happens again, show the log to whoever looks after your computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The proxy server did not let the download through.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Check the HTTP proxy, user and password under Settings &gt; Options &gt; Network, then try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The secure connection failed. A firewall or proxy of your organisation may be intercepting it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Ask for your organisation's certificate file. Name it in the variable PIP_CERT under Settings &gt; Options &gt; System, restart QGIS and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The packages could not be downloaded. This computer seems to be offline or behind a proxy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Connect to the internet, or enter your proxy under Settings &gt; Options &gt; Network, and try again. Without internet, install on another computer with the same QGIS and copy its folder of this name to {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>No version of the packages was found that fits this QGIS and this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>Check that no firewall blocks Python packages, or install the current long-term release of QGIS. The log names the package.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/failures.py" />
      <source>The installation failed: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/install.py" />
      <source>Looking for QGIS's Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/install.py" />
      <source>Checking the packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/install.py" />
      <source>Downloading {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/install.py" />
      <source>Unpacking the packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/offer.py" />
      <source>The planner needs free Python packages that QGIS lacks: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/offer.py" />
      <source>They are a download of about {download} MB and take about {disk} MB on disk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/offer.py" />
      <source>They go into the folder {folder} of your QGIS profile. QGIS's own files are not changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/offer.py" />
      <source>Other plugins of this profile will then use the new {names} too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/offer.py" />
      <source>The packages are installed, but QGIS still uses another version of {names}. Restart QGIS. If this notice stays, another plugin loads that version: disable it, or plan in a new user profile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>Installing the planner's packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>Install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>Installation log</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>The installation was cancelled. Nothing was changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/installer/panel.py" />
      <source>Try again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>Wildfire UAV Planner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>The planner met an error of its own: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>Your layers are unchanged. Please report it, with the details from QGIS's Log Messages panel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>The computer ran out of memory.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>Close other programs, raise the detection range, or plan the forest in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>The work was cancelled before it began.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/jobs.py" />
      <source>Start it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>No feature of “{layer}” is selected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>Select some on the map, or untick “Selected features only”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>Only the selected features of “{layer}” were used: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>Only what the filter of “{layer}” lets through was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>“{layer}” was used with its unsaved edits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>The layer “{layer}” could not be read to its end: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/layer_input.py" />
      <source>Check that the file was copied completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>Existing station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>Pinned station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>Forbidden place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>That would make {count} stations; the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>Select those that exist. Places where one could be built belong under “Station sites”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>No depot is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/places.py" />
      <source>Press “Depot”, then click the map where the drones start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/algorithm.py" />
      <source>wildfire, fire, forest, drone, patrol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/build_grid.py" />
      <source>Build the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/build_grid.py" />
      <source>Divides a forest into the hexagons that a patrol would watch, without planning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/build_grid.py" />
      <source>The cell size follows from the detection range. More cells take longer to plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/build_grid.py" />
      <source>Number of cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/build_grid.py" />
      <source>{count} cells, each about {width:,.0f} m across ({area:,.1f} ha), cover {forest:,.1f} km² of forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/feedback.py" />
      <source>Best cost so far: {cost:,.0f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/install_packages.py" />
      <source>Install the planner's packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/install_packages.py" />
      <source>Folder of the packages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/install_packages.py" />
      <source>The packages are installed. The planner's tools appear when QGIS next starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>The polygons to watch, in any CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Depot from a layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>A layer with one point, in place of the depot's coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Charging stations that are already built and cost nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Points, roads or areas where new stations may be built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Airspace that no drone may enter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Excluded ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Where no station may be built, such as lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Areas, lookouts or cameras that need no drone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>New stations that must be built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Points near which no station may be built.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Where the drones start and end. Click the map, or type longitude,latitude [EPSG:4326].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Existing stations from a spreadsheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Spreadsheets ({patterns})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>A table with columns for longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Without one the ground is taken as flat, for the battery and for the line of sight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>The patrol needs exactly one depot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Fill in either “Depot” (DEPOT) or “Depot from a layer” (DEPOT_LAYER).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>The layer given for “{label}” cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>“{layer}” has {count} points, but there is one depot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/map_parameters.py" />
      <source>Select one of them on the map, and tick “Selected features only”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/outputs.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>Folder of the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>As written by “Plan a patrol”, by the planner's panel or by its command line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>Earlier plan to start from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>The search begins with this plan's routes, where they still fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>Mission formats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_parameters.py" />
      <source>The ground stations or apps that are to load the sorties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Drones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>New stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Patrol time (h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Distance (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Left out (km²)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Plan a patrol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Finds the cheapest drones, routes and new charging stations that watch a whole forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>Only the forest and the depot are needed. A setting that is left empty comes from the settings file, or takes the default that its tooltip names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>The plan's folder holds the layers, the report and any missions. The other tools and the planner's panel open it. Cancelling ends the search and saves the best plan so far there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/plan_patrol.py" />
      <source>The plan is saved in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Export missions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Writes a saved plan's sorties as mission files for a ground station or an app.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>The output is a copy of the plan with a folder of missions, so that its report and timetable agree with them. Check each mission in the ground station before you fly it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Default: as in the plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Folder of the plan with its missions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Missions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Write the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Writes a saved plan's report as one web page, in the language of QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>The page needs no internet, and can be printed or sent on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/saved_plans.py" />
      <source>Web pages (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>Drone preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>The aircraft with its station. The advanced parameters change its single figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>Settings file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>As saved by the planner's panel, or the settings.json of a plan. What is filled in here overrides it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>Settings without a value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>These get no limit, or are chosen automatically, whatever their default or the settings file says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>Default: as in the preset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/setting_parameters.py" />
      <source>Default: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Run a what-if</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Plans the patrol for several values of one setting, to show what that setting costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Each value gets a plan in a folder of its own, and the report has the chart. The search time counts for each value. Cancelling saves the plans that are done.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>{name}: {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Setting to vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Values to try</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Numbers between semicolons, or none for no limit. Left empty, a few around the present value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Folder of the plans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/processing/what_if.py" />
      <source>Table of costs</source>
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
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>Edit…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>See and change every figure and price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>{name} (edited)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>{label} *</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>Save as my preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>Keep these figures under the name above, for every project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>Delete preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>* An assumption: check it before you buy. Rest the pointer on a figure for its source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>My {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>You already have a preset called “{name}”. Change the name, or replace it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/drone_panel.py" />
      <source>Replace it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Fly on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Return</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Hover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Multirotor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Winged (VTOL)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/field_form.py" />
      <source>Other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Selected features only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Open a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>The file holds several layers. Which one is meant?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Choose a layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Open a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>QGIS finds no layer in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Check that it is the right file, and that it was copied completely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>{file} holds no polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Choose a file of areas. The QGIS tool “Lines to polygons” makes them from outlines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>{file} holds no layer of the kind that is needed here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/layer_choice.py" />
      <source>Rest the pointer on the list to read what it takes, and choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/notice_bar.py" />
      <source>Close this message</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Click the map where the drones start. Drag a marker to move it. Escape ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Click each station that exists. Drag a marker to move it, or click it for more. Escape ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Click a proposed station to pin or forbid it, or drag it elsewhere. Click open ground to add one. Escape ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Make it the depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Pin it here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Forbid this place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Mark as built</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Type the depot's coordinates…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Type a station's coordinates…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Take from a point layer…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Take stations from a spreadsheet…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Remove all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Remove what is selected in the list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Rename…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Type its coordinates…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>The name for the map and the pilot's notes:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Longitude, then latitude, such as -108.4935, 37.2575 or 37°15.45'N 108°29.61'W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>Coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/places_panel.py" />
      <source>{lon:.5f}; {lat:.5f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>A raster of ground heights. Flights follow it, and it decides what can be seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Polygons that no flight may touch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Stations may stand on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Points, polygons, or lines such as roads. Without them, a station may stand anywhere in the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>But never on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Polygons where nothing is built, such as lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Watched areas, lookouts or cameras</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Polygons that need no drone, or points with the optional fields range_m and mast_m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Airspace and wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Station sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Limits and costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Polygons of the forest to watch, in any coordinate system.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Choose a polygon layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Try the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Fill everything in with an invented forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Preview the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Show the cells that must be watched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>1. Forest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>2. Depot and existing stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>3. Drone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>4. Patrol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Expert settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Grid, flights and timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Load a settings file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Save a settings file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/plan_page.py" />
      <source>Restore the default settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Open a result folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Save as one GeoPackage…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Save in another folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Show the result's folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Fill the form with this plan's inputs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Remove from the project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Report…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>One page for people who have no QGIS. It prints well to PDF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Export missions…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Files for flight-control software, one for each sortie.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Replay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Watch the patrol with QGIS's temporal controller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Compare…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Put any two plans side by side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Mark all new stations as built</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Count them as existing, to plan the next stage around them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Plan again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Start from this plan, and see what your choices cost.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>A folder from the command line, or from another project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>A patrol takes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Notices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Sorties and their profiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Pin, move or forbid stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Overrule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>There is no plan yet. Fill in the first tab and press “Plan”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>Opening the plan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/result_page.py" />
      <source>This plan is not saved. Choose More ▸ Save in another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>Find the cheapest patrol that watches the forest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>End now and keep the best plan so far.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>Stopping…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/run_bar.py" />
      <source>Best cost so far: {cost:,.0f} {currency}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Drone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Sortie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Take-off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Ground and flight (m) along the track (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Battery and its reserve (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>Flight (m) over ground taken as flat (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/sortie_panel.py" />
      <source>From {start} to {end}, with the battery going from {first:.0f} % to {last:.0f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Separate the values with semicolons. A dash means no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Plan once for each of the values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Choose a row to see that plan on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Vary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Over these values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>“{text}” is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/what_if_page.py" />
      <source>Cost ({currency}) by “{setting}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/ui/widgets.py" />
      <source>{title} (in use)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Compare two plans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Save as a page with both maps…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Comparing…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>First plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Second plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Save the comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/comparing.py" />
      <source>Writing the report…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>This plan has no elevation model. Over hills, its missions can fly into the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Formats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>No format is ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Tick the one that your software loads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>No folder is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Choose one with the … button.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>The missions are in {folder}. Read the pilot's notes before flying.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Show the folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/exporting.py" />
      <source>Exporting the missions…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>No forest is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Choose a polygon layer under “Forest”, open a file there, or press “Try the sample”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>This is an invented forest. Press “Plan”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>The sample replaces the depot, the stations and the settings that you have entered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Filling in the form…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Settings (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Save the settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Saved as {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/form_inputs.py" />
      <source>Load settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/keeping.py" />
      <source>Saving the plan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/keeping.py" />
      <source>The result is not saved, and is lost when the project closes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/keeping.py" />
      <source>The result was saved in {folder} instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/keeping.py" />
      <source>Save the result folder in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Open a result folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Planning for “{forest}” was interrupted on {time}. Its best plan, which costs {cost:,.0f}, was kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Recover that plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Discard it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Looking for unfinished plans…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/opening.py" />
      <source>Recovering the plan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/overruling.py" />
      <source>They now count as existing stations, and cost nothing in the next plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/overruling.py" />
      <source>This plan was made for another depot than the one that is chosen now.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/overruling.py" />
      <source>Go back to its depot and stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/overruling.py" />
      <source>Compare the two plans…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Grid preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Laying the grid…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Loading the solver…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>A search is already running.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Wait for it, or press “Stop”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>“{name}” is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Planning the patrol…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Plan {number}: {forest}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Stopped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Cannot be watched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Unreachable forest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Drawing…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/planning.py" />
      <source>Plan the rest without these parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/project_state.py" />
      <source>The plans stay in your QGIS profile, and will not move with the project's folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/project_state.py" />
      <source>These plans are not saved with the project: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/project_state.py" />
      <source>The planner's part of this project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/project_state.py" />
      <source>These plans were never saved, and are gone: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>charging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>finished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>Preparing the replay…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>This plan has no flights to replay.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>Choose another plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>Seen so far</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/replay.py" />
      <source>Drone {number}: {percent} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/results.py" />
      <source>There is no plan yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/results.py" />
      <source>Press “Plan”, or open a result folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>{path} exists already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>Choose another name, or choose that very file to replace it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>Save the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>Save as one GeoPackage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>{path} holds layers of this project, and would be replaced whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>This plan is not saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/sharing.py" />
      <source>Choose More ▸ Save in another folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Take from a point layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>The points are copied, with their names. The layer itself is never changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Choose a point layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Add as stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Use as the depot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>No layer is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Choose a point layer, or open a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Open a list of stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Name the coordinate system…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Points taken: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/stations_import.py" />
      <source>Reading the points…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>Opening the what-if study…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>What if: {setting} = {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>The what-if study is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>Running the what-if study…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>Saving the what-if study…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>The next run starts from the form on the first tab.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/work/what_if.py" />
      <source>The next run starts from “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/workspace.py" />
      <source>Set up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/workspace.py" />
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/plugin/workspace.py" />
      <source>What if</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{value:,.1f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{value:.5f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{amount:,.2f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{amount:,.0f} {currency}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{hours} h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{hours} h {minutes:02d} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{area} km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/amounts.py" />
      <source>{percent} %</source>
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
      <source>Landing</source>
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
      <source>Activity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/columns.py" />
      <source>Battery (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>–</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>not comparable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Cost of new stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Cost of drones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Cost of patrol time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Forest watched</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Longest time a cell goes unseen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Two plans compared: {first} and {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Inputs that differ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>+{amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/comparison.py" />
      <source>−{amount}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Flying</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Timetable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Reserve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Altitude of the flight and of the ground (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Height above ground that is assumed to be flat (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/flight_charts.py" />
      <source>Distance flown (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Drone patrol plan: {forest}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>What is left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Inputs and assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Warnings and notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>of {forest}, measured through the terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>of {forest}, if no hill is in the way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>What to buy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Drones: {drones} · New stations: {stations}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>What it costs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Purchases and patrols together. Patrols paid for: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>for {distance:,.0f} km of flight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>with a patrol every {period}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>The forest is divided into cells {width:,.0f} m across, {count} in all. Each is tinted in the colour of the drone that sees it first. Arrows show the direction of flight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Charging time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>New station, pinned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Coordinates are in WGS 84. Check access, power and radio coverage at each place before building.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>{count} at {price} each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>{patrols} × {hours:,.2f} hours of flying and charging, at {price} {currency} an hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Made up of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>The depot, with any charger of its own, and the existing stations are not in this price.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>This floor is proven for the same cells, drone, prices and rules. It need not be a price that can be had: the cheapest plan lies somewhere between the floor and this plan.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>No floor for the cost was proven in this run, so a cheaper plan may exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>No drone watches these parts, {area} in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Smaller parts, shown on the map: {count}, together {area}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>A figure marked as an assumption has no published source. Confirm it before you buy or fly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/html.py" />
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>Map of the forest, the routes and the stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>No-fly zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>Blind spot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>{length} km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>{length} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/map.py" />
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/page.py" />
      <source>Made with Wildfire UAV Planner {version}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/plan_summary.py" />
      <source>Drones: {drones}. New stations: {stations}. A patrol takes {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/plan_summary.py" />
      <source>Cost: {total} (new stations {stations}, drones {drones}, patrol time {time}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/plan_summary.py" />
      <source>No plan on this grid can cost less than {bound}: this one is the cheapest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/plan_summary.py" />
      <source>No plan on this grid can cost less than {bound}, so a better one could save {percent} % at most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>Each patrol flies {distance:,.1f} km. Sorties: {sorties}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>Left out and not watched: {area} of the forest's {forest}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>The forest measures {forest}, and none of it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>All {forest} of the forest come within {range} m of a drone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>Already watched without a drone: {area}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>The rest comes within {range} m of a drone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>Through the terrain, {share} of the forest is truly seen. Blind spots: {area}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/summary.py" />
      <source>With a patrol every {period}, no cell of the grid goes unseen for more than {unseen}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>fast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>battery swap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>fast and slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>Times are local, and (+1) marks the next day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>Battery and height are charted for the first {count} drones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/timetable.py" />
      <source>{time}, {mode}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/whatif.py" />
      <source>Patrol time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/whatif.py" />
      <source>No plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/whatif.py" />
      <source>Cost ({currency})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/report/whatif.py" />
      <source>* leaves forest out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/bounds/relaxation.py" />
      <source>It is proven that no plan watches every cell within the battery's range and the limits given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/bounds/relaxation.py" />
      <source>Allow more drones, stations, sites or patrol hours, or take a drone with a longer range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/compiling.py" />
      <source>Preparing the solver for this computer. This takes about a minute, only once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>No plan exists: more stations are pinned ({pinned}) than may be built ({cap}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>Allow at least {pinned} new stations, or pin fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>No plan exists: take-off and landing alone use more than the battery above its reserve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>Check the drone's figures, or choose a drone with a larger battery.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>No plan exists within the limit of {cap} new stations: the battery does not reach every cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>Allow more new stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>No plan exists: even with a station on every allowed site, the battery cannot take a drone to see every cell and back. Cells out of reach: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>Allow stations on more sites, choose a drone that flies farther, or leave those cells out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>No plan exists within the patrol limit of {hours:,.3g} h: the way to some cells and back takes longer. Cells too far away: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>Allow a longer patrol.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>drones: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>new stations: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>patrol hours: {hours:,.1f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>A plan exists if you raise any one of these limits ({limits}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/diagnosis.py" />
      <source>A plan exists with these limits (drones: {drones}, new stations: {stations}, patrol hours: {hours:,.1f}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/exact/method.py" />
      <source>This problem, with {cells} cells and {arcs} legs to choose from, is too large for the method milp.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/exact/method.py" />
      <source>Choose the method hybrid, the default. It also proves how close to the optimum its plan is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/exact/method.py" />
      <source>Proving the optimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/hybrid/method.py" />
      <source>Looking for cheaper plans</source>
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
      <source>The most generations in one stage of the thesis's genetic algorithm.</source>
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
      <location filename="../wildfire_uav_planner/solver/thesis/genetic.py" />
      <source>Building the starting population</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/genetic.py" />
      <source>Evolving the stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/genetic.py" />
      <source>Evolving the routes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>Solving the thesis's MILP</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>Refining the best plans with the MILP</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>This problem is too large for the thesis's MILP, so its genetic algorithm ran without refinement. The method hybrid is made for this size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>The thesis's genetic algorithm takes at most {limit} places to fly to, and this problem has {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>Finding the paths between all cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>This problem, with {count} cells, is too large for the thesis's MILP.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>Choose the method hybrid, which is made for this size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>The thesis's MILP, in which no drone passes a place twice, has no solution with a fleet of up to {drones}. A plan that passes places twice may still exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>The thesis's MILP found no plan within its budget. One may still exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>Choose the method hybrid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../wildfire_uav_planner/solver/thesis/method.py" />
      <source>With a fleet of up to {drones} in which no drone passes a place twice, no plan costs less than {bound:,.2f}. Other plans may.</source>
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
