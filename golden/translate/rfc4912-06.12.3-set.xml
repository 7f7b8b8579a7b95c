<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Toolbox">

  <namedType name="Empty">
    <type>
      <set/>
    </type>
  </namedType>

  <namedType name="Basic">
    <type>
      <set>
        <element name="saw" type="asnx:NULL"/>
        <optional>
          <element name="nails" type="asnx:INTEGER"/>
          <default literalValue="50"/>
        </optional>
      </set>
    </type>
  </namedType>

  <namedType name="Grown">
    <type>
      <set>
        <componentsOf type="Basic"/>
        <extension>
          <exception type="asnx:INTEGER" literalValue="1"/>
          <extensionGroup version="2">
            <optional>
              <element name="drill" type="asnx:NULL"/>
            </optional>
          </extensionGroup>
          <element name="file" type="asnx:NULL"/>
        </extension>
        <element name="lid" type="asnx:BOOLEAN"/>
      </set>
    </type>
  </namedType>

</asnx:module>
