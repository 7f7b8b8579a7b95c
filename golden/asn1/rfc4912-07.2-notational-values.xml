<!-- Notation where a literal would do, and notation under the name literalValue -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Notational">
 <namedValue name="seven" type="asnx:INTEGER" literalValue="7"/>
 <namedType name="Pair">
  <type><sequence><optional><element name="left" type="asnx:INTEGER"/></optional><optional><attribute name="right" type="asnx:INTEGER"/></optional></sequence></type>
 </namedType>
 <namedType name="Pairs"><type><sequenceOf><element name="item" identifier="" type="Pair"/></sequenceOf></type></namedType>
 <namedValue name="switched" type="asnx:INTEGER"><literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:literal="0" ref="seven"/></namedValue>
 <namedValue name="empty" type="Pair"><value/></namedValue>
 <namedValue name="spelled" type="Pair"><value><element name="left" literalValue="1"/><attribute name="right"><literalValue>2</literalValue></attribute></value></namedValue>
 <namedValue name="listed" type="Pairs">
  <value><component name="item" value="empty"/><component name="item"><literalValue right="3"/></component></value>
 </namedValue>
 <namedValue name="mixed" type="Pairs">
  <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx" asnx:literal="1">
   <item asnx:literal="true"><left asnx:literal="false" ref="seven"/></item>
   <item asnx:literal="false"><element name="left" literalValue="4"/></item>
  </literalValue>
 </namedValue>
</asnx:module>
