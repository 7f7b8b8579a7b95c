<!-- The useful classes keep their syntax, whatever the order of the fields -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Syntaxes">
 <namedObject name="plain" class="asnx:ABSTRACT-SYNTAX">
  <object><field name="Type" type="asnx:NULL"/><field name="id" literalValue="2.999"/></object>
 </namedObject>
 <namedObject name="lenient" class="asnx:ABSTRACT-SYNTAX">
  <object><field name="property" literalValue="1"/><field name="id" literalValue="2.999"/><field name="Type" type="asnx:NULL"/></object>
 </namedObject>
</asnx:module>
