<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_PT">
<context>
    <name></name>
    <message>
        <source>Print one JSON document instead of tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this many rows of each table; 0 shows all. The default is 15.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work in this scenario instead of the base network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this many threads instead of every core. The results are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed the random numbers. The default is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log what the program does on standard error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study settings, in place of the file&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunkline: what failures cost a telecom network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(required)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validate a project and count its elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1 more warnings; “trunkline-cli check” lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results could not be written to standard output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the project, with the result as a new scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of that scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the result the base network instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not go with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a scenario “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written: add -o OUT to keep the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1, with the scenario “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was stopped, and nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no connections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With --repair it meets the rules in %1 km.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a routing alternative for flows, or route and protect connections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to do with the flows. The default is shortest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many shortest routes, or tandems to overflow through. The default is 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiply the traffic by this. The default is 1.2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits kept for calls on their first route. The default is 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change only these flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route the connections, with this protection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a backup may not share with its working path. The default is ducts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The N of 1:N. The default is 4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route only these connections.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the least length of duct that keeps special sites doubly joined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to find the design. The default is best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add ducts to the double tree until it meets the rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the search for the best design after this long. The default is 25.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it with a decimal point, like 0.999 or 1e6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project to open, or a file to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse the project as soon as it is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the report to this file and exit. It needs no display.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report&apos;s paper size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows of each table in the report; 0 is all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts to leave out of the report, such as comparison-blocking,glossary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--rows takes a whole number, and --paper takes A4 or Letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no scenario “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on. trunkline-cli and --report need none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 rows, %2 columns or %3 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file or its folder is read-only, or not yours to use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON ends too early: a bracket or a quotation mark is not closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON allows no comments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON. A number takes a decimal point, not a comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON. Look for a missing comma, colon, bracket or straight quotation mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a number that is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the text “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must hold two numbers, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Say which decimal mark the file uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “%1” is not known, and has no effect. Did you mean “%2”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 entries, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>entry %1 of “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Trunkline project: it lacks the entry &quot;format&quot;: &quot;trunkline&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is of format version %1, and this Trunkline reads up to version %2. Use a newer Trunkline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” mixes trunk groups and exchanges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither a trunk group nor an exchange.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No trunk group leads from “%1” to “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several trunk groups lead from “%1” to “%2”: %3. Give the route by its trunk groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sheet “%1”, cell %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table “%1” is too large for a sheet. Export it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged or has a password. Save it again as plain xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unzips to more than the limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” must end in .xlsx, .csv or .tsv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it was read as Windows-1252. If accents look wrong, save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not text in UTF-8, UTF-16 or Windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not of the form “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is none of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of component that the entry is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What new components of this kind start with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it is. A shared risk is any other common cause, such as a power feed or a bridge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A local exchange serves subscribers; a transit exchange (tandem) carries others&apos; calls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two sites that it joins. It is down when either is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of its route on the ground.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The components whose loss takes this one down too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is drawn. Without one it is drawn at its site, or placed automatically.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often it fails on its own account, and for how long. Without any, it never fails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Busy-hour traffic that never leaves the exchange, all lost while it is down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revenue per erlang-hour of internal traffic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For duct selection: 0 a passage point, 1 ordinary, 2 special, needing two duct-disjoint paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether duct selection is free to choose this duct, must use it, or must not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity set aside for shared protection. If blank, the least that survives any one failure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet handler</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packets that the exchange can switch in a second. If blank, it never delays them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packets/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet buffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packets that the handler can hold, the one in service included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>packets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The working and backup paths both rest on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bundles %1 and %2 look diverse, but both rest on %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its routes look diverse, but all rest on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot be blank.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1” is already in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unavailability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the time that it is down on its own account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time from a repair to the next failure (MTTF).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failures in 1e9 hours, whatever its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FIT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate by length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further failures in 1e9 hours for each kilometre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FIT/km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean time to repair (MTTR).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunk groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Services</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiparty calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiparty call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subscriber group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure catalogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catalogue entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any text that is unique in its list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no component “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunkline met an internal error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not in the list “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no component or connection “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is of kind “%2”, where “%3” is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, about %2 min left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no scenario “%1”: the project has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no scenario “%1”. The project has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a whole number, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partitions and packets take %1 circuits, and it has %2, so each gets less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All its circuits are reserved, so it takes no overflow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A packet flow offers its bit rate, so its erlangs are ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no packet channels, so routes through it are never used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no effect without a packet bit rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its calls never fit in “%1”, which always blocks them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no legs, so it carries nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is already a leg of a call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a packet flow, which cannot be a leg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” and “%2” offer different traffic, though each call takes both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A broadcast is one-way, so “%1” holds no return channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no destinations, so it generates no traffic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A catastrophic outage has a lower limit than a major one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holding time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least number of exchanges at the ends of flows that are out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least extra revenue loss, as a multiple of the nominal loss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least extra traffic lost. If blank, %1 of the traffic offered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the flows that subscribers of this service generate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds for the flows of this service. If blank, those of the study.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean length of a call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes its subscribers send packets, at this mean bit rate for each call in progress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A multipoint call needs all its legs; a broadcast goes on while it has any.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multipoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flows that carry it, one to each party.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exchange that serves them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any label, such as residential or business.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many subscribers there are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service of their calls. If blank, plain telephony.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calls that one subscriber makes in the busy hour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calls/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean length of a call. If blank, that of the service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each exchange&apos;s share of the calls, as fractions, percentages or any weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the chance that each packet flow&apos;s delay exceeds these values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always class outages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class failure states as minor, major or catastrophic even in a plain telephone network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outage rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of a class&apos;s three limits a state must reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major: exchanges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major: revenue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Major: traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catastrophic: exchanges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catastrophic: revenue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catastrophic: traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must name two sites, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It starts and ends at the same place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A failure rate per kilometre needs a length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a longitude and a latitude.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It rests on itself: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 has no trunk groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 has more than the limit of %2 trunk groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 is not a path: it has reached “%2”, which “%3” does not touch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 runs against the one-way group “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 is not a path: it comes back to “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 ends at “%2”, not at “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no route, so all its traffic is lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %1 routes, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1 repeats an earlier one, and adds nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no working path, so only its end sites can cut it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no backup path, so it is unprotected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such kind of component, so the entry is never used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take failure states, likeliest first, until their probabilities add up to this. 1 takes every state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In place of coverage: go on until mean blocking is known to this relative half-width, at 95% confidence. 0.005 is half a percent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this many states.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least probability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the first state that is less likely than this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All single failures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On reaching the coverage, also take every single failure not yet seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tail samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw this many of the states not taken, to estimate what they add.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate this many calls in the likeliest states, and refine the means with the outcome.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two-moment model allows for the peakedness of overflow traffic; the Erlang fixed point takes all traffic as Poisson.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erlang fixed point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A works out the load on a group as if that group never blocked; B keeps its blocking in the earlier routes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approximation A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approximation B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A state is solved when its blocking probabilities change by less than this share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the chance that each flow&apos;s blocking exceeds these values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the chance that network blocking exceeds these values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra revenue loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report the chance that failures add more than these multiples of the nominal revenue loss.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra states</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets of failed components to report on, whatever their probability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The title of reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the network is, and where its data come from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of tariffs and revenue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of positions on the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitude and latitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies every flow and all internal traffic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exchange where it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exchange where it ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls in both directions share its circuits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its circuits, by the physical path that they take. A bundle is lost when anything on its path is down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call on any route but its first is accepted only if it leaves this many circuits free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>circuits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most circuits that each service may hold at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service partitions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits that a service has to itself; it uses no others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits of 64 kbit/s that are set aside for packets and carry no calls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packets that each direction can hold, the one being sent included.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Busy-hour traffic offered: the mean number of calls in progress if none were blocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revenue per erlang-hour carried, or per packet for a packet flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paths of trunk groups, in order of choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crankback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call blocked part of the way backs up and tries the next route.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service that it belongs to, by which results are split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The circuits that one call holds on each trunk group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels that one call holds back towards the caller: 0 for a one-way call. If blank, as many as forwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet bit rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes this a packet flow, of this mean bit rate, on its first intact route.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packet size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean size of a packet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return bit rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean bit rate of a packet flow back towards its origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return packet size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean size of a packet back towards the origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site where it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site where it ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels that it carries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The components that it normally uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The components that it uses while the working path is cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dedicated backup is its own; a shared one competes for spare channels. If blank, a backup is dedicated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dedicated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revenue per channel-hour in service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection under contract. If blank, the least available one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time over which availability is measured: 730 hours for a month, 2190 for a quarter, 8760 for a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Promises</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The availabilities to give the risk of, such as 0.999.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted risk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best promise is the highest one broken with no more than this chance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Availability below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The availabilities under which service credits are due.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the fee paid back under each of those availabilities. Only the lowest one missed counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the customer pays for one period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic is exact where that is quick and tight, and otherwise simulates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further methods to show beside the chosen one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean repair times to compare. If blank, half and twice the present ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repairs of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kinds of component that those repair times apply to. If blank, all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How simulated repair times vary about their mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair variation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of lognormal repair times, over their mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many periods to simulate. If blank, as many as take about a second.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A component fails with the strength times its share of the longest length, with the strength itself, or with its everyday unavailability.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance that the most exposed component fails: 0.1 for a hurricane.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strikes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kinds of component that can fail. If blank, ducts (cables or carriers where there are none), or all kinds for everyday failures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corners of the area struck, as x and y in turn. If blank, everywhere.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Survivability is the share of this that is still in service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hub</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site that others must stay joined to. If blank, the best connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long an outage lasts. If blank, the component&apos;s repair time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic a channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The traffic lost with each channel. If blank, the flows&apos; own loss, or one erlang a channel where there are no flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shares lost from which an outage can be major, and catastrophic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The durations from which an outage can be major, and catastrophic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The traffic lost from which an outage can be major, and catastrophic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” names both a component and a connection; the component is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is used more than once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is set more than once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be more than %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be from 0 to 1, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at most %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be negative, and is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at least %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs an unavailability, a time to failure (mttf_h) or a rate (fit or fit_per_km).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give only one of an unavailability, a time to failure (mttf_h) and rates (fit and fit_per_km).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a repair time (mttr_h).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With an unavailability, the repair time (mttr_h) must be more than 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left as they were, since no path joins their ends: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left unprotected, since they have no two diverse paths: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left unprotected, since their paths have no carrier or interface to double: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connections rerouted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dedicated protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equipment protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1:%1 protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct selection needs its length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct selection needs ducts that join sites.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every site is a passage point, so there is nothing to join.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ears</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double tree, repaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ducts join “%1” to “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duct “%1” is a bridge: every path between the special sites “%2” and “%3” takes it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best design %1 km, lower bound %2 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best design %1 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left as they were, since they have no such routes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First choice only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest routes (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tandem overflow (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diverse routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crankback on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crankback off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic × %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunk reservation (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no such element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 of %3): %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is left out. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is left out, as the run was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comparison needs two alternatives or more. Add a scenario.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winners and losers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every alternative is analysed with the same study settings. One is called best only if its bounds are clear of the others&apos;. An element wins or loses against “%1” if it changes by more than a thousandth of its own value and of the average value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too close to call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is compared, with its bounds beneath it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The alternative with the best value, unless its bounds overlap those of another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value in this alternative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>    at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>    at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 are tied, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: too close to call between %2, whose bounds overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 does best, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 does best, at %3 against %4 for “%5”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value in this alternative less that in “%1”. Below zero is better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing changes in this measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”, %2: better for %3, worse for %4, the same for %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gains most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 loses most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” less “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components by kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean downtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min/year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time that a component which can fail spends failed on its own account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The physical plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The functional plane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total length of the chosen ducts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ducts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many ducts are chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most by which the design can be longer than the shortest possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the design was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meets the rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The verdict of an independent maximum-flow check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design takes %1 km of the %2 km of duct available.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search ended early, so a shorter design may exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is proven that no design is shorter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen ducts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A duct of the design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site at one end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site at the other end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the duct.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No duct is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removal of lightly loaded ducts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of removal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run of ducts that the rules can spare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The load that moves to other ducts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct length after each removal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Special sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordinary sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design can meet the rules. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design “%1” breaks the rules. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A design joins all ordinary and special sites, and gives any two special sites two paths with no duct in common. Ears, double tree and loading are the heuristics of Mello (1996). The best design comes from many starts, local exchange and an integer program, which also gives the lower bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct selection needs ducts, and sites marked as special or as passage points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed trunk groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity by link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels of the working paths that take it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels of dedicated backups, and the spares for shared ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All traffic is multiplied by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows changed: %1. Trunk groups changed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel-km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels times length, over all working paths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare channels times length, over all links.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare over working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spare capacity as a share of working capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 rows; --rows 0 shows them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length: %1 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fails for %1 min a year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offered traffic: %1 E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bundle %1 (circuits: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero or no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rests on (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rides on it (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transit exchange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Physical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Functional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was saved, and any older file is as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>select all %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These would be deleted too:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These would lose a support, bundle, route or path:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These scenarios would lose changes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete %1 elements?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its ends are not in this project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some elements were not pasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no elements. To paste cells, click in a table first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propert&amp;ies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When to stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stud&amp;y settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Never fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take from the catalogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unavailability %1: down %2 minutes a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down from %1 to %2 minutes a year.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the exchanges of a route, or its trunk groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a state: a, b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bundle %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Tables tab shows all %1 bundles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits in all: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exchanges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of element to edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select elements on the map, in the tree or in a table to edit them here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that it rests on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that rides on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2: %3 → %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes from the base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename scenario…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make scenario the base…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scenario tries changes and leaves the base as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit as usual: the changes are listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Former base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other scenarios keep their networks, and the present base is kept as “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make “%1” the base?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it the base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It means nothing for this kind of component.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no column for “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time that it is down on its own account, from its failure data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The circuits of all its bundles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal traffic of %1, in erlangs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2, in erlangs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to other exchanges: %2 E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To %1 from other exchanges: %2 E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal traffic belongs to no service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no exchange “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pasted cells reach beyond the edge of the matrix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the built-in data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traffic matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All services</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row, or paste rows from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The matrix needs exchanges. Place some on the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select cells and type to change them all. Copy and paste work with spreadsheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New components start with these failure data. Those that exist keep theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erlangs from each row&apos;s exchange to each column&apos;s, with internal traffic on the diagonal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows cannot be added to this table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What If</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check by simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison on show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumptions and method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the measures mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no up-to-date results to export. Run an analysis first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All result &amp;tables…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What failures cost the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 of %2 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metropolitan network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic, the size of Lisbon&apos;s: 46 exchanges, three alternatives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small town</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: four exchanges and a tandem, used in the tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One trunk group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: two cables, small enough to check by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: two high-usage groups and a final group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several services</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: voice, video, conference, broadcast and packets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overloaded mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: overflow collapses, and trunk reservation cures it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campinas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mello (1996): availability, bare and protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: the SLA risk of two connections with one spare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Twelve centres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mello (1996): what is left after a hurricane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duct network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic: which of 518 ducts should carry fibre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been logged yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Trunkline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunkline %1 shows what failures cost a telecom network.

Its methods are those of Gomes and Craveirinha (1993 to 1998), Mello (1996) and Quitério (2009).

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Trunkline next starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the &amp;log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Trunkline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars not drawn: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points at zero, which a logarithmic axis cannot show: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show on the main map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table or figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::CentreTabs</name>
    <message>
        <source>Kind of analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map &amp;beside the tabs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::DiskWatch</name>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s file was moved or removed. Save to write it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed the project&apos;s file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::Document</name>
    <message>
        <source>Add scenario “%1”</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::ElementTree</name>
    <message>
        <source>Search elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you draw or import is listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No element has that name.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save map as PNG or SVG…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::ProblemsView</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::ProjectFiles</name>
    <message>
        <source>Reload the file and lose your unsaved changes?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunkline project (*.trunkline)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was opened, with these remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed “%1” since it was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::Recovery</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trunkline ended without saving your work. Recover it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, last changed %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::ReportDialog</name>
    <message>
        <source>Save PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rows in each table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::Shell</name>
    <message>
        <source>Tool bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, scenario “%2”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend the errors listed under Problems first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::StartPage</name>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you open or save appear here. You can also drop a file on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What failures cost your network, and what to do about it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a new network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a topology or a spreadsheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the ten-minute tutorial</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::TableView</name>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in What If</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>trunkline::ui::TopicPage</name>
    <message>
        <source>These results are older than the last change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
