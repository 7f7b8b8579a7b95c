<!-- Two places share a parameter only if they agree in every expansion. Dummy references avoid the names of the modules. -->
<modules>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Client">
  <namedType name="Type" type="asnx:NULL"/>
  <namedType name="Alike">
   <type><expanded name="Triple"><module identifier="2.999.13"/><type><sequence>
    <element name="a"><type explicit="true"><expanded type="Type"><module name="Client"/></expanded></type></element>
    <element name="b"><type explicit="true"><expanded type="Type"><module name="Client"/></expanded></type></element>
    <element name="c"><type explicit="true"><expanded type="Type"><module name="Client"/></expanded></type></element>
   </sequence></type></expanded></type>
  </namedType>
  <namedType name="Unlike">
   <type><expanded name="Triple"><module schemaIdentity="urn:example:server"/><type><sequence>
    <element name="a"><type explicit="1"><expanded type="asnx:REAL"><module name="Client"/></expanded></type></element>
    <element name="b"><type explicit="1"><expanded type="Type"><module name="Client"/></expanded></type></element>
    <element name="c"><type explicit="1"><expanded type="asnx:REAL"><module name="Client"/></expanded></type></element>
   </sequence></type></expanded></type>
  </namedType>
  <namedType name="NoParameter">
   <type><expanded name="Fixed"><module name="Server"/><type><tagged number="1" type="asnx:NULL"/></type></expanded></type>
  </namedType>
  <namedType name="OtherBody">
   <type><expanded name="Fixed"><module name="Server"/><type><tagged number="2" type="asnx:NULL"/></type></expanded></type>
  </namedType>
 </asnx:module>
 <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Server" identifier="2.999.13" schemaIdentity="urn:example:server" tagDefault="explicit"/>
</modules>
