<!-- Attributes that state a default, digits for booleans, padded attributes, and components among the assignments -->
<module xmlns="urn:ietf:params:xml:ns:asnx" xmlns:a="urn:ietf:params:xml:ns:asnx" format="1.0" name=" Stated "
        identifier=" 2.999.4 " tagDefault="automatic" extensibilityImplied="0">
 <component xmlns="" name="first" identifier="first" typeAsVersion="false" type="a:NULL"/>
 <namedType xmlns="" name="Record">
  <type explicit="false">
   <sequence>
    <attribute name="edition" versionIndicator="0" type=" a:INTEGER "/>
    <component name="size" typeAsVersion="1" type="a:INTEGER"/>
    <component name="body"><type ref="Body" embedded="false"/></component>
    <component ref="first" embedded="0"/>
    <?layout keep?>
    <component name="rest"><type><setOf minSize="0"><component name="item" identifier="" type="a:REAL"/></setOf></type></component>
   </sequence>
  </type>
 </namedType>
 <attribute xmlns="" name="second" type="a:BOOLEAN"/>
 <namedType xmlns="" name="Body"><type><enumerated><enumeration name="plain" identifier="plain"/></enumerated></type></namedType>
 <namedClass xmlns="" name="ENTRY"><class><valueField name="key" unique="false" type="a:INTEGER"/></class></namedClass>
</module>
