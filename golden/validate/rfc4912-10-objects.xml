<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedClass name="KIND"><class><valueField name="id" type="asnx:INTEGER"/><optional><objectField name="parent" class="KIND"/></optional></class></namedClass>
  <namedObject name="root" class="KIND"><object><field name="id" literalValue="1"/></object></namedObject>
  <namedObject name="leaf" class="KIND"><object><field name="id" literalValue="2"/><field name="parent" object="root"/></object></namedObject>
  <namedObject name="alias" class="KIND"><object ref="root"/></namedObject>
  <namedObject name="taken" class="KIND"><object><fromObjects object="leaf" fieldName="parent"/></object></namedObject>
  <namedObject name="nameless" class="KIND"><object><field literalValue="1"/></object></namedObject> <!-- ERROR asnx/structure "field" "needs the attribute name" -->
  <namedObject name="unset" class="KIND"><object><field name="id"/></object></namedObject> <!-- ERROR asnx/structure "field" "needs a type, a value" -->
  <namedObject name="extra" class="KIND"><object><field name="id" literalValue="1"/><field name="code" literalValue="1"/></object></namedObject> <!-- ERROR asn1/undefined "code" "no field &code" -->
  <namedObjectSet name="Some" class="KIND"><objectSet><object ref="root"/><extension><object ref="leaf"/></extension></objectSet></namedObjectSet>
  <namedObjectSet name="More" class="KIND"><objectSet><union><objectSet ref="Some"/><object ref="alias"/></union></objectSet></namedObjectSet>
  <namedObjectSet name="Later" class="KIND"><objectSet><extension/></objectSet></namedObjectSet>
  <namedObjectSet name="Parents" class="KIND"><objectSet><fromObjects objectSet="Some" fieldName="parent"/></objectSet></namedObjectSet>
  <namedObjectSet name="Empty" class="KIND"><objectSet/></namedObjectSet> <!-- ERROR asnx/structure "objectSet" "such as <object> or <objectSet>" -->
  <namedObjectSet name="Values" class="KIND"><objectSet><literalValue/></objectSet></namedObjectSet> <!-- ERROR asnx/structure "literalValue" "but has <literalValue> here" -->
</asnx:module>
