<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedClass name="COUNTED"><class><valueField name="id" type="asnx:INTEGER"/></class></namedClass>
  <namedClass name="FLAGGED"><class><valueField name="id" type="asnx:BOOLEAN"/><optional><valueField name="extra" type="asnx:NULL"/></optional></class></namedClass>
  <namedClass name="HOLDER"><class><objectField name="held" class="FLAGGED"/></class></namedClass>
  <namedObject name="flagged" class="FLAGGED"><object><field name="id" literalValue="true"/></object></namedObject>
  <namedObject name="holder" class="HOLDER"><object><field name="held" object="flagged"/></object></namedObject>
  <namedValue name="named" type="asnx:BOOLEAN"><value><fromObjects object="holder" fieldName="held/id"/></value></namedValue>
  <namedValue name="sourceless" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"/></value></namedValue> <!-- ERROR asnx/structure "fromObjects" "needs an object attribute" -->

  <!-- Objects in line take the first class that has their fields. -->
  <namedValue name="first" type="asnx:INTEGER"><value><fromObjects fieldName="id"><object><field name="id" literalValue="7"/></object></fromObjects></value></namedValue>
  <namedValue name="second" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"><object><field name="id" literalValue="true"/><field name="extra" literalValue=""/></object></fromObjects></value></namedValue>
  <namedValue name="none" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"><object><field name="code" literalValue="1"/></object></fromObjects></value></namedValue> <!-- ERROR asn1/undefined "fromObjects" "no class at hand" -->
  <namedType name="Useful"><type><fromObjects fieldName="Type"><object><field name="id" literalValue="1.2"/><field name="Type" type="asnx:NULL"/></object></fromObjects></type></namedType>

  <!-- A reference among them decides, wherever it stands. -->
  <namedType name="InUnion"><type><fromObjects fieldName="id"><objectSet><union><object><field name="id" literalValue="false"/></object><object ref="flagged"/></union></objectSet></fromObjects></type></namedType>
  <namedType name="InExtension"><type><fromObjects fieldName="id"><objectSet><object><field name="id" literalValue="7"/></object><extension><object ref="flagged"/></extension></objectSet></fromObjects></type></namedType> <!-- ERROR rxer/character-data "7" "a BOOLEAN is" -->
  <namedValue name="expanded" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"><object><expanded name="made" object="flagged"/></object></fromObjects></value></namedValue>
  <namedValue name="nested" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"><object><fromObjects object="holder" fieldName="held"/></object></fromObjects></value></namedValue>
  <namedValue name="astray" type="asnx:BOOLEAN"><value><fromObjects fieldName="id"><object><fromObjects object="holder" fieldName="lost"/></object></fromObjects></value></namedValue> <!-- ERROR asn1/undefined "lost" "no field &lost" -->
</asnx:module>
