<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Lisboa"><coordinates><x>-9.14</x><y>38.72</y></coordinates></node>
   <node id="Porto"><coordinates><x>-8.61</x><y>41.15</y></coordinates></node>
   <node id="Évora"><coordinates><x>-7.91</x><y>38.57</y></coordinates></node>
   <node id="Guarda"/>
  </nodes>
  <links>
   <link id="L1"><source>Lisboa</source><target>Porto</target></link>
   <link id="L2"><source>Porto</source><target>Guarda</target></link>
   <link id="L3"><source>Guarda</source><target>Évora</target></link>
   <link id="L4"><source>Évora</source><target>Lisboa</target></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>Lisboa</source><target>Porto</target><demandValue>40.0</demandValue></demand>
  <demand id="D2">
   <source>Porto</source><target>Lisboa</target><demandValue>25.0</demandValue>
   <admissiblePaths>
    <admissiblePath id="P_0"><linkId>L2</linkId><linkId>L3</linkId><linkId>L4</linkId></admissiblePath>
   </admissiblePaths>
  </demand>
 </demands>
</network>
