<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Bookings">

  <namedValue name="nights" type="asnx:INTEGER" literalValue="2"/>

  <namedType name="Empty">
    <type>
      <sequence/>
    </type>
  </namedType>

  <namedType name="OnlyMarker">
    <type>
      <sequence>
        <extension/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Guest">
    <type>
      <sequence>
        <element name="name" type="asnx:UTF8String"/>
        <optional>
          <element name="pet" type="asnx:BOOLEAN"/>
        </optional>
        <optional>
          <element name="beds" type="asnx:INTEGER"/>
          <default literalValue="1"/>
        </optional>
        <optional>
          <element name="stay" type="asnx:INTEGER"/>
          <default value="nights"/>
        </optional>
      </sequence>
    </type>
  </namedType>

  <namedType name="EndMarker">
    <type>
      <sequence>
        <componentsOf type="Guest"/>
        <extension>
          <exception type="asnx:INTEGER" literalValue="4"/>
        </extension>
      </sequence>
    </type>
  </namedType>

  <namedType name="OnlyFinalRoot">
    <type>
      <sequence>
        <extension/>
        <element name="last" type="asnx:NULL"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Grown">
    <type>
      <sequence>
        <element name="room" type="asnx:INTEGER"/>
        <extension>
          <element name="view" type="asnx:NULL"/>
          <extensionGroup>
            <element name="cot" type="asnx:NULL"/>
            <optional>
              <element name="bath" type="asnx:NULL"/>
            </optional>
          </extensionGroup>
          <extensionGroup>
            <element name="desk" type="asnx:NULL"/>
          </extensionGroup>
          <componentsOf>
            <type>
              <sequence>
                <element name="safe" type="asnx:NULL"/>
              </sequence>
            </type>
          </componentsOf>
        </extension>
        <element name="paid" type="asnx:BOOLEAN"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Versioned">
    <type>
      <sequence>
        <extension>
          <extensionGroup version="2">
            <element name="wifi" type="asnx:NULL"/>
          </extensionGroup>
          <extensionGroup version="10">
            <componentsOf type="Guest"/>
          </extensionGroup>
        </extension>
      </sequence>
    </type>
  </namedType>

</asnx:module>
