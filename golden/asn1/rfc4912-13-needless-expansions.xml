<!-- Case (b) within one context, with or without a name and a module, needs no definition -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Needless">
 <namedType name="Bare"><type><expanded type="asnx:INTEGER"/></type></namedType>
 <namedType name="Named"><type><expanded name="Gone"><module name="Needless"/><type ref="Bare"/></expanded></type></namedType>
 <namedValue name="five" type="Bare"><value><expanded name="gone"><value><expanded literalValue="5"/></value></expanded></value></namedValue>
 <namedClass name="ID"><class><expanded name="GONE" class="asnx:TYPE-IDENTIFIER"/></class></namedClass>
 <namedClass name="TOKEN"><class><expanded><class><valueField name="worth" type="Bare"/></class></expanded></class></namedClass>
 <namedObject name="chip" class="TOKEN"><object><expanded name="gone"><object><field name="worth" value="five"/></object></expanded></object></namedObject>
 <namedObjectSet name="Chips" class="TOKEN"><objectSet><expanded name="Gone"><objectSet><object ref="chip"/></objectSet></expanded></objectSet></namedObjectSet>
 <namedObjectSet name="More" class="TOKEN">
  <objectSet><union><object><expanded object="chip"/></object><objectSet><expanded objectSet="Chips"/></objectSet></union></objectSet>
 </namedObjectSet>
</asnx:module>
