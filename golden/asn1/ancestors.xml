<!-- An explicit type that leads back to the type around it cannot be an actual parameter of that type -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Ancestors">
 <namedType name="Nest">
  <type>
   <choice>
    <element name="end" type="asnx:NULL"/>
    <element name="more">
     <type explicit="true"><sequence><element name="inner"><type ancestor="2"/></element></sequence></type>
    </element>
   </choice>
  </type>
 </namedType>
</asnx:module>
