<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <namedValue name="one" type="asnx:INTEGER" literalValue="1"/>
  <namedClass name="KIND"><class><optional><valueSetField name="Ranks" type="asnx:INTEGER"/></optional><optional><objectSetField name="Kin" class="KIND"/></optional><optional><valueField name="id" unique="false" type="asnx:INTEGER"/></optional></class></namedClass>
  <namedObject name="plain" class="KIND"><object></object></namedObject>
  <namedClass name="BY-TYPE"><class><optional><valueSetField name="S" type="asnx:INTEGER"/><default type="asnx:INTEGER"/></optional></class></namedClass> <!-- ERROR asnx/structure "default" "the field S takes no type" -->
  <namedClass name="BY-VALUE"><class><optional><valueSetField name="S" type="asnx:INTEGER"/><default value="one"/></optional></class></namedClass> <!-- ERROR asnx/structure "default" "the field S takes no value" -->
  <namedClass name="BY-OBJECT"><class><optional><objectSetField name="S" class="KIND"/><default object="plain"/></optional></class></namedClass> <!-- ERROR asnx/structure "default" "the field S takes no object" -->
  <namedClass name="VARIABLE"><class><typeField name="T"/><valueField name="v" unique="false"><typeFromField fieldName="T"/></valueField></class></namedClass> <!-- ERROR asnx/structure "unique" "cannot have the attribute unique" -->
  <namedObject name="byValue" class="KIND"><object><field name="Ranks" value="one"/></object></namedObject> <!-- ERROR asnx/structure "field" "the field Ranks takes no value" -->
  <namedObject name="byObject" class="KIND"><object><field name="Kin" object="plain"/></object></namedObject> <!-- ERROR asnx/structure "field" "the field Kin takes no object" -->
  <namedObject name="byType" class="KIND"><object><field name="id" type="asnx:INTEGER"/></object></namedObject> <!-- ERROR asnx/structure "field" "the field id takes no type" -->
</asnx:module>
